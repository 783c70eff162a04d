package org.tracesheet.gradebook.regrade;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonTypeName;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Service;
import org.tracesheet.attempt.control.GradingService;
import org.tracesheet.attempt.report.GradedSubmissionRepository;
import org.tracesheet.attempt.report.SubmissionReportRepository;
import org.tracesheet.course.Member;
import org.tracesheet.course.publishing.LiveWorksheet;
import org.tracesheet.gradebook.Grade;
import org.tracesheet.gradebook.GradeChangeService;
import org.tracesheet.gradebook.GradeChangeService.GradeAction;
import org.tracesheet.gradebook.GradeChangeService.GradeChange;
import org.tracesheet.gradebook.GradeChangeService.GradeKey;
import org.tracesheet.gradebook.GradebookScope;
import org.tracesheet.gradebook.Points;
import org.tracesheet.gradebook.Student;
import org.tracesheet.gradebook.regrade.RegradeRepository.PastRegrade;
import org.tracesheet.gradebook.regrade.RegradeRepository.ReplacedMarking;
import org.tracesheet.language.BadInputException;
import org.tracesheet.web.HttpStatusException;

/**
 * Marks a worksheet’s submissions again, with this release’s markers and the worksheet’s present carry credit and keys.
 * Each student gets a transaction of their own, so nobody waits long, and a second run finishes one that was cut short.
 */
@Service
class RegradeService {

    /**
     * @param version of the worksheet
     * @param submissions how many get another score, diagnosis or key
     * @param students those whose score for the worksheet changes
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

        public String carryPercent() {
            return Points.plain(carryCredit.movePointRight(2)).toPlainString() + "%";
        }
    }

    @JsonTypeName("Moved")
    record RegradedStudent(Student student, Grade before, Grade after) {}

    /** @param version of the worksheet that was previewed */
    @JsonTypeName("Request")
    record RegradeForm(@Nullable Integer version, @Nullable String reason) {}

    private final GradebookScope scope;
    private final GradedSubmissionRepository submissions;
    private final SubmissionReportRepository reports;
    private final GradingService grading;
    private final GradeChangeService changes;
    private final RegradeRepository regrades;

    RegradeService(
            GradebookScope scope,
            GradedSubmissionRepository submissions,
            SubmissionReportRepository reports,
            GradingService grading,
            GradeChangeService changes,
            RegradeRepository regrades) {
        this.scope = scope;
        this.submissions = submissions;
        this.reports = reports;
        this.grading = grading;
        this.changes = changes;
        this.regrades = regrades;
    }

    List<PastRegrade> history(LiveWorksheet live) {
        return regrades.findAll(live.id());
    }

    /** Regrades are undone from the newest back, since each replaced what the one before it left. */
    static Optional<PastRegrade> undoable(List<PastRegrade> newestFirst) {
        return newestFirst.stream().filter(regrade -> !regrade.undone()).findFirst();
    }

    RegradeOutcome preview(long courseId, LiveWorksheet live) {
        return forEachStudent(
                courseId, live, (key, due) -> changes.preview(key, () -> due.forEach(one -> one.apply(grading))));
    }

    RegradeOutcome apply(Member author, LiveWorksheet live, RegradeForm form) {
        String reason = GradeChangeService.requireReason(form.reason());
        if (!Objects.equals(form.version(), live.version())) {
            throw new BadInputException("gradebook.regrade.edited");
        }
        long regradeId = regrades.add(live.id(), author.viewer().id(), reason);
        return forEachStudent(
                author.courseId(),
                live,
                (key, due) -> changes.apply(author, GradeAction.REGRADE, reason, key, () -> {
                    // Read again under the lock: another submission or a second click may have got here first.
                    revisions(key.seat(), live).forEach(one -> regrades.addReplaced(regradeId, one.apply(grading)));
                }));
    }

    void undo(Member author, LiveWorksheet live, long regradeId) {
        PastRegrade regrade = undoable(history(live))
                .filter(newest -> newest.id() == regradeId)
                .orElseThrow(() -> new HttpStatusException(HttpStatus.CONFLICT, "gradebook.regrade.not-undoable"));
        Map<Long, ReplacedMarking> replaced = regrades.findReplaced(regradeId);
        reports.groupBySeat(replaced.keySet()).forEach((seat, submissionIds) -> {
            GradeKey key = new GradeKey(seat, live.id(), "");
            changes.apply(author, GradeAction.UNDO, regrade.reason(), key, () -> restore(key, submissionIds, replaced));
        });
        regrades.markUndone(regradeId);
    }

    private void restore(GradeKey key, List<Long> submissionIds, Map<Long, ReplacedMarking> replaced) {
        Set<String> backToOldKey = new HashSet<>();
        for (long id : submissionIds) {
            ReplacedMarking old = Objects.requireNonNull(replaced.get(id));
            submissions.find(id).ifPresent(submission -> {
                MarkingRevision.restoring(submission, old).apply(grading);
                if (old.given() != null) {
                    backToOldKey.add(submission.questionId());
                }
            });
        }
        if (!backToOldKey.isEmpty()) {
            // What came in after the regrade was marked by the key that has just been taken back.
            submissions.findAutoMarked(key.seat(), key.worksheetId()).stream()
                    .filter(later -> backToOldKey.contains(later.questionId()) && !replaced.containsKey(later.id()))
                    .forEach(later ->
                            grading.mark(later, later.replay(later.marking().carryCredit())));
        }
    }

    /** Includes dropped students, in case they come back. */
    private RegradeOutcome forEachStudent(
            long courseId, LiveWorksheet live, BiFunction<GradeKey, List<MarkingRevision>, GradeChange> regrade) {
        List<Student> students = new ArrayList<>(scope.students(courseId));
        students.addAll(scope.students(courseId, true));
        List<RegradedStudent> regraded = new ArrayList<>();
        int count = 0;
        for (Student student : students) {
            List<MarkingRevision> due = revisions(student.seat(), live);
            if (!due.isEmpty()) {
                count += due.size();
                GradeChange change = regrade.apply(new GradeKey(student.seat(), live.id(), ""), due);
                if (change.differs()) {
                    regraded.add(new RegradedStudent(student, change.before(), change.after()));
                }
            }
        }
        return new RegradeOutcome(live.version(), live.worksheet().rules().carryCredit(), count, regraded);
    }

    private List<MarkingRevision> revisions(long seat, LiveWorksheet live) {
        return submissions.findAutoMarked(seat, live.id()).stream()
                .flatMap(submission -> MarkingRevision.of(submission, live.worksheet()).stream())
                .toList();
    }
}
