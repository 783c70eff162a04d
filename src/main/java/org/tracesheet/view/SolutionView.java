package org.tracesheet.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.tracesheet.exercise.Problem;
import org.tracesheet.exercise.marking.Part;
import org.tracesheet.exercise.marking.Step;
import org.tracesheet.exercise.shape.Prose;
import org.tracesheet.view.html.Fragment;

/** The worked solution of one problem: the sheet filled in, and the steps that fill it. */
public record SolutionView(List<Fragment> figures, List<PartView> parts, List<StepView> steps) {

    public static SolutionView of(Problem problem, Locale locale) {
        ProblemView sheet = ProblemView.of(problem, locale)
                .withAnswer(problem.readJson(problem.key()))
                .readOnly();
        List<StepView> steps = new ArrayList<>();
        for (Part part : problem.workedParts()) {
            Fragment shape = Fragments.of(part, sheet);
            for (Step step : part.steps()) {
                String place =
                        Optional.ofNullable(step.fills()).flatMap(shape::place).orElse(sheet.label(part));
                steps.add(StepView.of(step, place, sheet));
            }
        }
        return new SolutionView(
                Stream.concat(problem.figures().stream(), problem.solutionFigures().stream())
                        .map(figure -> Fragments.of(figure, sheet))
                        .toList(),
                // Free text has no key to show, only the steps that say what a good answer covers.
                problem.parts().stream()
                        .filter(part -> !(part instanceof Prose))
                        .map(part -> new PartView(part, sheet))
                        .toList(),
                StepOrder.of(steps));
    }
}
