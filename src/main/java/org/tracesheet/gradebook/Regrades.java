package org.tracesheet.gradebook;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.tracesheet.account.Refusal;
import org.tracesheet.attempt.Grading;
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
                    // Read again under the lock: a second click may have got here first.
                    List<Long> ids = seen.stream().map(one -> one.answer().id()).toList();
                    revisions(author.courseId(), ids, live).forEach(one -> history.keep(regrade, one.apply(grading)));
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
                        () -> replaced.forEach(old -> answers.find(author.courseId(), old.submission())
                                .ifPresent(answer -> old.restoring(answer).apply(grading)))));
        history.markUndone(regrade);
    }

    /** Dropped students too, in case they come back. */
    private Outcome forEachStudent(
            long courseId, LiveWorksheet live, BiFunction<Changes.Target, List<Revision>, Changes.Move> regrade) {
        Map<Long, List<Long>> submitted = submissionsBySeat(live);
        List<Student> students = new ArrayList<>(graded.students(courseId));
        students.addAll(graded.students(courseId, true));
        students.removeIf(student -> !submitted.containsKey(student.seat()));
        List<Moved> moved = new ArrayList<>();
        int count = 0;
        for (Student student : students) {
            List<Revision> stale = revisions(courseId, submitted.getOrDefault(student.seat(), List.of()), live);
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

    private Map<Long, List<Long>> submissionsBySeat(LiveWorksheet live) {
        Map<Long, List<Long>> submitted = new HashMap<>();
        RowCallbackHandler collect = row -> submitted
                .computeIfAbsent(row.getLong(1), seat -> new ArrayList<>())
                .add(row.getLong(2));
        jdbc.sql("""
                        select t.enrolment_id, s.id from sitting t join question_result r on r.sitting_id = t.id
                        join submission s on s.result_id = r.id where t.worksheet_id = ? and t.counts and not s.by_hand""").param(live.id()).query(collect);
        return submitted;
    }

    private List<Revision> revisions(long courseId, List<Long> submissions, LiveWorksheet live) {
        return answers.find(courseId, submissions).stream()
                .flatMap(answer -> Revision.of(answer, live.sheet()).stream())
                .toList();
    }
}
