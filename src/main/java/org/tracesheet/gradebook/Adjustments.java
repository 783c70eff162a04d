package org.tracesheet.gradebook;

import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.tracesheet.attempt.Adjustment;
import org.tracesheet.attempt.Grading;
import org.tracesheet.course.Member;
import org.tracesheet.language.BadInput;

/** Overrides and excusals, each with its reason. */
@Component
class Adjustments {

    /**
     * @param action {@code override}, {@code excuse}, or {@code restore} for the student’s own score
     * @param question its id; without one, the whole worksheet
     * @param points for an override, as typed
     */
    record Request(
            @Nullable String action,
            @Nullable String question,
            @Nullable String points,
            @Nullable String reason) {}

    private final Graded graded;
    private final Grading grading;
    private final Changes changes;

    Adjustments(Graded graded, Grading grading, Changes changes) {
        this.graded = graded;
        this.grading = grading;
        this.changes = changes;
    }

    Changes.Move make(Member author, long seat, String worksheet, Request request) {
        Student student = graded.student(author.courseId(), seat);
        long worksheetId = graded.worksheet(author.courseId(), worksheet).id();
        String question = Objects.requireNonNullElse(request.question(), "");
        Changes.Action action = Stream.of(Changes.Action.OVERRIDE, Changes.Action.EXCUSE, Changes.Action.RESTORE)
                .filter(one -> one.word().equals(request.action()))
                .findFirst()
                .orElseThrow(() -> new BadInput("gradebook.adjust.no-action"));
        Adjustment wanted = new Adjustment(
                action == Changes.Action.OVERRIDE
                        ? Points.read(Objects.requireNonNullElse(request.points(), ""))
                        : null,
                action == Changes.Action.EXCUSE);
        Changes.Target target = new Changes.Target(student.seat(), worksheetId, question);
        return changes.make(author, action, Changes.reason(request.reason()), target, () -> {
            if (question.isEmpty()) {
                grading.adjust(seat, worksheetId, old -> wanted);
            } else {
                grading.adjust(seat, worksheetId, question, old -> wanted);
            }
        });
    }
}
