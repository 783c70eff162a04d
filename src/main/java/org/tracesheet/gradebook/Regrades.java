package org.tracesheet.gradebook;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.tracesheet.account.Refusal;
import org.tracesheet.attempt.Grading;
import org.tracesheet.attempt.PastAnswer;
import org.tracesheet.attempt.PastAnswers;
import org.tracesheet.course.LiveWorksheet;
import org.tracesheet.course.Member;
import org.tracesheet.language.BadInput;
import org.tracesheet.language.Text;

/**
 * Marks a worksheet’s submissions again, by today’s markers and the worksheet’s present carry credit and keys. Each student has a
 * transaction of their own, so nobody waits for long, and running it again finishes a regrade that was cut short.
 */
@Component
class Regrades {

    /**
     * @param version of the worksheet
     * @param submissions how many get another score, diagnosis or key
     * @param students those whose score for the worksheet moves
     */
    record Outcome(
            int version, @JsonProperty("carry-credit") BigDecimal carryCredit, int submissions, List<Moved> students) {

        public long rising() {
            return students.stream()
                    .filter(one -> one.after.earned().compareTo(one.before.earned()) > 0)
                    .count();
        }

        public long falling() {
            return students.size() - rising();
        }

        public String carried() {
            return Points.plain(carryCredit.movePointRight(2)).toPlainString() + "%";
        }
    }

    record Moved(Student student, Cell before, Cell after) {}

    /** @param version the one that was previewed */
    record Request(@Nullable Integer version, @Nullable String reason) {}

    private final Graded graded;
    private final PastAnswers answers;
    private final Grading grading;
    private final Changes changes;
    private final RegradeHistory history;
    private final JdbcClient jdbc;

    Regrades(
            Graded graded,
            PastAnswers answers,
            Grading grading,
            Changes changes,
            RegradeHistory history,
            JdbcClient jdbc) {
        this.graded = graded;
        this.answers = answers;
        this.grading = grading;
        this.changes = changes;
        this.history = history;
        this.jdbc = jdbc;
    }

    Outcome preview(long courseId, LiveWorksheet live) {
        return forEachStudent(
                courseId,
                live,
                (target, seen) -> changes.rehearse(target, () -> seen.forEach(one -> one.apply(grading))));
    }

    Outcome apply(Member author, LiveWorksheet live, Request request) {
        String reason = Changes.reason(request.reason());
        if (!Objects.equals(request.version(), live.version())) {
            throw new BadInput("gradebook.regrade.edited");
        }
        long regrade = history.begin(author, live.id(), reason);
        return forEachStudent(
                author.courseId(),
                live,
                (target, seen) -> changes.make(author, Changes.Action.REGRADE, reason, target, () -> {
                    // Read again under the lock: another submission or a second click may have got here first.
                    for (Revision revision : revisions(author.courseId(), target.seat(), live)) {
                        history.keep(regrade, revision.apply(grading));
                    }
                }));
    }

    void undo(Member author, LiveWorksheet live, long regrade) {
        RegradeHistory.Entry entry = RegradeHistory.undoable(history.of(live.id()))
                .filter(newest -> newest.id() == regrade)
                .orElseThrow(() -> new Refusal(HttpStatus.CONFLICT, Text.of("gradebook.regrade.not-undoable")));
        history.replaced(regrade).stream()
                .collect(Collectors.groupingBy(RegradeHistory.Replaced::seat))
                .forEach((seat, replaced) -> changes.make(
                        author,
                        Changes.Action.UNDO,
                        entry.reason(),
                        new Changes.Target(seat, live.id(), ""),
                        () -> restore(author.courseId(), seat, live, replaced)));
        history.markUndone(regrade);
    }

    private void restore(long courseId, long seat, LiveWorksheet live, List<RegradeHistory.Replaced> replaced) {
        Set<String> rekeyed = new HashSet<>();
        for (RegradeHistory.Replaced old : replaced) {
            answers.find(courseId, old.submission()).ifPresent(answer -> {
                old.restoring(answer).apply(grading);
                if (old.given() != null) {
                    rekeyed.add(answer.questionId());
                }
            });
        }
        if (rekeyed.isEmpty()) {
            return;
        }
        List<Long> restored =
                replaced.stream().map(RegradeHistory.Replaced::submission).toList();
        // What came in after the regrade was marked by the key that has just gone.
        submitted(courseId, seat, live).stream()
                .filter(answer -> rekeyed.contains(answer.questionId()) && !restored.contains(answer.id()))
                .forEach(answer ->
                        grading.mark(answer, answer.replay(answer.marking().carryCredit())));
    }

    /** Dropped students too, in case they come back. */
    private Outcome forEachStudent(
            long courseId, LiveWorksheet live, BiFunction<Changes.Target, List<Revision>, Changes.Move> regrade) {
        List<Student> students = new ArrayList<>(graded.students(courseId));
        students.addAll(graded.students(courseId, true));
        List<Moved> moved = new ArrayList<>();
        int count = 0;
        for (Student student : students) {
            List<Revision> stale = revisions(courseId, student.seat(), live);
            if (!stale.isEmpty()) {
                count += stale.size();
                Changes.Move move = regrade.apply(new Changes.Target(student.seat(), live.id(), ""), stale);
                if (move.moved()) {
                    moved.add(new Moved(student, move.before(), move.after()));
                }
            }
        }
        return new Outcome(live.version(), live.sheet().rules().carryCredit(), count, moved);
    }

    private List<Revision> revisions(long courseId, long seat, LiveWorksheet live) {
        return submitted(courseId, seat, live).stream()
                .flatMap(answer -> Revision.of(answer, live.sheet()).stream())
                .toList();
    }

    private List<PastAnswer> submitted(long courseId, long seat, LiveWorksheet live) {
        List<Long> ids = jdbc.sql("""
                        select s.id from sitting t join question_result r on r.sitting_id = t.id
                        join submission s on s.result_id = r.id
                        where t.enrolment_id = ? and t.worksheet_id = ? and t.counts and not s.by_hand""")
                .params(seat, live.id())
                .query((row, n) -> row.getLong(1))
                .list();
        return ids.isEmpty() ? List.of() : answers.find(courseId, ids);
    }
}
