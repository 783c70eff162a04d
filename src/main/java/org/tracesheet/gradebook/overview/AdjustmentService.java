package org.tracesheet.gradebook.overview;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.tracesheet.attempt.control.GradingService;
import org.tracesheet.attempt.rules.Adjustment;
import org.tracesheet.course.Member;
import org.tracesheet.gradebook.GradeChangeService;
import org.tracesheet.gradebook.GradeChangeService.GradeAction;
import org.tracesheet.gradebook.GradeChangeService.GradeChange;
import org.tracesheet.gradebook.GradeChangeService.GradeKey;
import org.tracesheet.gradebook.GradebookScope;
import org.tracesheet.gradebook.Points;
import org.tracesheet.gradebook.Student;
import org.tracesheet.language.BadInputException;

/** Overrides a student’s score, excuses them, or takes either back. Each needs a reason, for the log. */
@Service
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

    GradeChange adjust(Member author, long seat, String worksheet, AdjustmentForm form) {
        Student student = scope.student(author.courseId(), seat);
        long worksheetId = scope.worksheet(author.courseId(), worksheet).id();
        String question = Objects.requireNonNullElse(form.question(), "");
        GradeAction action = Stream.of(GradeAction.OVERRIDE, GradeAction.EXCUSE, GradeAction.RESTORE)
                .filter(one -> one.word().equals(form.action()))
                .findFirst()
                .orElseThrow(() -> new BadInputException("gradebook.adjust.no-action"));
        Adjustment wanted = new Adjustment(
                action == GradeAction.OVERRIDE ? Points.parse(Objects.requireNonNullElse(form.points(), "")) : null,
                action == GradeAction.EXCUSE);
        GradeKey key = new GradeKey(student.seat(), worksheetId, question);
        return changes.apply(author, action, GradeChangeService.requireReason(form.reason()), key, () -> {
            if (question.isEmpty()) {
                grading.adjust(seat, worksheetId, old -> wanted);
            } else {
                grading.adjust(seat, worksheetId, question, old -> wanted);
            }
        });
    }
}
