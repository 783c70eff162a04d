package org.tracesheet.gradebook.overview;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.tracesheet.attempt.control.GradingService;
import org.tracesheet.attempt.rules.Adjustment;
import org.tracesheet.course.Member;
import org.tracesheet.gradebook.GradeChangeService;
import org.tracesheet.gradebook.GradebookScope;
import org.tracesheet.gradebook.Points;
import org.tracesheet.gradebook.Student;
import org.tracesheet.language.BadInputException;

/** Overrides and excusals, each with its reason. */
@Component
class AdjustmentService {

    /**
     * @param action {@code override}, {@code excuse}, or {@code restore} for the student’s own score
     * @param question its id; without one, the whole worksheet
     * @param points for an override, as typed
     */
    @JsonTypeName("Request")
    record AdjustmentForm(
            @Nullable String action,
            @Nullable String question,
            @Nullable String points,
            @Nullable String reason) {}

    private final GradebookScope scope;
    private final GradingService grading;
    private final GradeChangeService changes;

    AdjustmentService(GradebookScope scope, GradingService grading, GradeChangeService changes) {
        this.scope = scope;
        this.grading = grading;
        this.changes = changes;
    }

    GradeChangeService.GradeChange make(Member author, long seat, String worksheet, AdjustmentForm adjustmentForm) {
        Student student = scope.student(author.courseId(), seat);
        long worksheetId = scope.worksheet(author.courseId(), worksheet).id();
        String question = Objects.requireNonNullElse(adjustmentForm.question(), "");
        GradeChangeService.GradeAction gradeAction = Stream.of(
                        GradeChangeService.GradeAction.OVERRIDE,
                        GradeChangeService.GradeAction.EXCUSE,
                        GradeChangeService.GradeAction.RESTORE)
                .filter(one -> one.word().equals(adjustmentForm.action()))
                .findFirst()
                .orElseThrow(() -> new BadInputException("gradebook.adjust.no-action"));
        Adjustment wanted = new Adjustment(
                gradeAction == GradeChangeService.GradeAction.OVERRIDE
                        ? Points.read(Objects.requireNonNullElse(adjustmentForm.points(), ""))
                        : null,
                gradeAction == GradeChangeService.GradeAction.EXCUSE);
        GradeChangeService.GradeKey gradeKey = new GradeChangeService.GradeKey(student.seat(), worksheetId, question);
        return changes.make(author, gradeAction, GradeChangeService.reason(adjustmentForm.reason()), gradeKey, () -> {
            if (question.isEmpty()) {
                grading.adjust(seat, worksheetId, old -> wanted);
            } else {
                grading.adjust(seat, worksheetId, question, old -> wanted);
            }
        });
    }
}
