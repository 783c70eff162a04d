package org.tracesheet.gradebook.regrade;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonTypeName;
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
import org.tracesheet.attempt.control.GradingService;
import org.tracesheet.attempt.report.GradedSubmission;
import org.tracesheet.attempt.report.GradedSubmissionRepository;
import org.tracesheet.course.Member;
import org.tracesheet.course.publishing.LiveWorksheet;
import org.tracesheet.gradebook.Grade;
import org.tracesheet.gradebook.GradeChangeService;
import org.tracesheet.gradebook.GradebookScope;
import org.tracesheet.gradebook.Points;
import org.tracesheet.gradebook.Student;
import org.tracesheet.language.BadInputException;
import org.tracesheet.language.Text;
import org.tracesheet.web.HttpStatusException;

/**
 * Marks a worksheet’s submissions again, by today’s markers and the worksheet’s present carry credit and keys. Each student has a
 * transaction of their own, so nobody waits for long, and running it again finishes a regrade that was cut short.
 */
@Component
class RegradeService {

    /**
     * @param version of the worksheet
     * @param submissions how many get another score, diagnosis or key
     * @param students those whose score for the worksheet moves
     */
    @JsonTypeName("Outcome")
    record RegradeOutcome(
            int version,
            @JsonProperty("carry-credit") BigDecimal carryCredit,
            int submissions,
            List<RegradedStudent> students) {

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

    @JsonTypeName("Moved")
    record RegradedStudent(Student student, Grade before, Grade after) {}

    /** @param version the one that was previewed */
    @JsonTypeName("Request")
    record RegradeForm(@Nullable Integer version, @Nullable String reason) {}

    private final GradebookScope scope;
    private final GradedSubmissionRepository answers;
    private final GradingService grading;
    private final GradeChangeService changes;
    private final RegradeRepository history;
    private final JdbcClient jdbc;

    RegradeService(
            GradebookScope scope,
            GradedSubmissionRepository answers,
            GradingService grading,
            GradeChangeService changes,
            RegradeRepository history,
            JdbcClient jdbc) {
        this.scope = scope;
        this.answers = answers;
        this.grading = grading;
        this.changes = changes;
        this.history = history;
        this.jdbc = jdbc;
    }

    RegradeOutcome preview(long courseId, LiveWorksheet live) {
        return forEachStudent(
                courseId,
                live,
                (gradeKey, seen) -> changes.rehearse(gradeKey, () -> seen.forEach(one -> one.apply(grading))));
    }

    RegradeOutcome apply(Member author, LiveWorksheet live, RegradeForm regradeForm) {
        String reason = GradeChangeService.reason(regradeForm.reason());
        if (!Objects.equals(regradeForm.version(), live.version())) {
            throw new BadInputException("gradebook.regrade.edited");
        }
        long regrade = history.begin(author, live.id(), reason);
        return forEachStudent(
                author.courseId(),
                live,
                (gradeKey, seen) ->
                        changes.make(author, GradeChangeService.GradeAction.REGRADE, reason, gradeKey, () -> {
                            // Read again under the lock: another submission or a second click may have got here first.
                            for (MarkingRevision revision : revisions(author.courseId(), gradeKey.seat(), live)) {
                                history.keep(regrade, revision.apply(grading));
                            }
                        }));
    }

    void undo(Member author, LiveWorksheet live, long regrade) {
        RegradeRepository.PastRegrade pastRegrade = RegradeRepository.undoable(history.of(live.id()))
                .filter(newest -> newest.id() == regrade)
                .orElseThrow(
                        () -> new HttpStatusException(HttpStatus.CONFLICT, Text.of("gradebook.regrade.not-undoable")));
        history.replaced(regrade).stream()
                .collect(Collectors.groupingBy(RegradeRepository.ReplacedMarking::seat))
                .forEach((seat, replaced) -> changes.make(
                        author,
                        GradeChangeService.GradeAction.UNDO,
                        pastRegrade.reason(),
                        new GradeChangeService.GradeKey(seat, live.id(), ""),
                        () -> restore(author.courseId(), seat, live, replaced)));
        history.markUndone(regrade);
    }

    private void restore(
            long courseId, long seat, LiveWorksheet live, List<RegradeRepository.ReplacedMarking> replaced) {
        Set<String> rekeyed = new HashSet<>();
        for (RegradeRepository.ReplacedMarking old : replaced) {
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
        List<Long> restored = replaced.stream()
                .map(RegradeRepository.ReplacedMarking::submission)
                .toList();
        // What came in after the regrade was marked by the key that has just gone.
        submitted(courseId, seat, live).stream()
                .filter(answer -> rekeyed.contains(answer.questionId()) && !restored.contains(answer.id()))
                .forEach(answer ->
                        grading.mark(answer, answer.replay(answer.marking().carryCredit())));
    }

    /** Dropped students too, in case they come back. */
    private RegradeOutcome forEachStudent(
            long courseId,
            LiveWorksheet live,
            BiFunction<GradeChangeService.GradeKey, List<MarkingRevision>, GradeChangeService.GradeChange> regrade) {
        List<Student> students = new ArrayList<>(scope.students(courseId));
        students.addAll(scope.students(courseId, true));
        List<RegradedStudent> moved = new ArrayList<>();
        int count = 0;
        for (Student student : students) {
            List<MarkingRevision> stale = revisions(courseId, student.seat(), live);
            if (!stale.isEmpty()) {
                count += stale.size();
                GradeChangeService.GradeChange gradeChange =
                        regrade.apply(new GradeChangeService.GradeKey(student.seat(), live.id(), ""), stale);
                if (gradeChange.moved()) {
                    moved.add(new RegradedStudent(student, gradeChange.before(), gradeChange.after()));
                }
            }
        }
        return new RegradeOutcome(live.version(), live.sheet().rules().carryCredit(), count, moved);
    }

    private List<MarkingRevision> revisions(long courseId, long seat, LiveWorksheet live) {
        return submitted(courseId, seat, live).stream()
                .flatMap(answer -> MarkingRevision.of(answer, live.sheet()).stream())
                .toList();
    }

    private List<GradedSubmission> submitted(long courseId, long seat, LiveWorksheet live) {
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
