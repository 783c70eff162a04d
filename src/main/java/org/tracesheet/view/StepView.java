package org.tracesheet.view;

import org.jspecify.annotations.Nullable;
import org.tracesheet.exercise.marking.Step;
import org.tracesheet.view.html.ViewContext;

/** A step of a worked solution, a hint or feedback, under its heading. */
public record StepView(String heading, Step step, ViewContext context) {

    public String html() {
        return context.html(step.text());
    }

    public @Nullable Fragment figure() {
        return step.figure() == null ? null : Fragment.of(step.figure(), context);
    }
}
