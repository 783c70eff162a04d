package org.tracesheet.view;

import org.jspecify.annotations.Nullable;
import org.tracesheet.exercise.figure.Figure;
import org.tracesheet.exercise.marking.Step;
import org.tracesheet.view.html.Fragment;

/** A step's sentence and drawing, and for the stepper what it fills and lights. */
public record StepView(
        String heading,
        String html,
        @Nullable Fragment figure,
        @Nullable String fills,
        String lights) {

    static StepView of(Step step, String heading, ProblemView sheet) {
        Figure figure = step.figure();
        return new StepView(
                heading,
                sheet.html(step.text()),
                figure == null ? null : Fragments.of(figure, sheet),
                step.fills(),
                String.join(" ", step.highlights()));
    }
}
