package org.tracesheet.view;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tracesheet.exercise.Problem;
import org.tracesheet.exercise.marking.Part;
import org.tracesheet.exercise.shape.Prose;
import org.tracesheet.view.html.ViewContext;

/** The worked solution of one problem: its parts filled in with the key, and the steps that fill them. */
public record SolutionView(List<Fragment> figures, List<PartView> parts, List<StepView> steps) {

    public static SolutionView of(Problem problem, Locale locale) {
        ViewContext context = ProblemView.of(problem, locale).context().printing(problem.readJson(problem.key()));
        List<StepView> steps = new ArrayList<>();
        for (Part part : problem.workedParts()) {
            Fragment shape = Fragment.of(part, context);
            String label = context.label(part);
            part.steps()
                    .forEach(step ->
                            steps.add(new StepView(shape.place(step.fills()).orElse(label), step, context)));
        }
        return new SolutionView(
                Stream.concat(problem.figures().stream(), problem.solutionFigures().stream())
                        .map(figure -> Fragment.of(figure, context))
                        .toList(),
                // Free text has no key to show, only the steps that say what a good answer covers.
                problem.parts().stream()
                        .filter(part -> !(part instanceof Prose))
                        .map(part -> PartView.of(part, null, context))
                        .toList(),
                inWorkingOrder(steps));
    }

    /** Puts each step after those that fill what it uses, so that tables that read each other are filled together. */
    private static List<StepView> inWorkingOrder(List<StepView> steps) {
        Map<String, StepView> byField = new HashMap<>();
        steps.forEach(view -> byField.put(view.step().fills(), view));
        Set<StepView> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        List<StepView> ordered = new ArrayList<>();
        steps.forEach(view -> visit(view, byField, seen, ordered));
        return ordered;
    }

    private static void visit(
            @Nullable StepView view, Map<String, StepView> byField, Set<StepView> seen, List<StepView> ordered) {
        if (view != null && seen.add(view)) {
            view.step().highlights().forEach(spot -> visit(byField.get(spot), byField, seen, ordered));
            ordered.add(view);
        }
    }
}
