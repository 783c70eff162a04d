package org.tracesheet.authoring;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tracesheet.exercise.Problem;
import org.tracesheet.exercise.Typed;
import org.tracesheet.exercise.shape.Prose;
import org.tracesheet.exercise.trace.RunPart;
import org.tracesheet.language.Text;
import org.tracesheet.view.Html;
import org.tracesheet.view.Sheet;
import org.tracesheet.worksheet.SetProblem;

/**
 * A question that is read rather than answered: blank, or with its key filled in.
 *
 * @param rubric what a good answer covers, where free text has no key to fill in
 */
record ShownQuestion(int number, Text title, BigDecimal points, Sheet sheet, List<Prose.Criterion> rubric) {

    static ShownQuestion blank(int number, SetProblem set, Locale locale) {
        Problem problem = set.problem();
        // On the screen, the shift table's own editor explains itself.
        if (problem.parts().stream().anyMatch(RunPart.class::isInstance)) {
            problem = problem.noting(Text.of("print.shift-table"));
        }
        return new ShownQuestion(number, problem.kind().title(), set.points(), sheet(problem, set, locale), List.of());
    }

    static ShownQuestion withKey(int number, SetProblem set, Locale locale) {
        Problem problem = set.problem();
        List<Prose.Criterion> rubric = problem.parts().stream()
                .flatMap(part -> part instanceof Prose prose ? prose.rubric().stream() : Stream.empty())
                .toList();
        Typed key = rubric.isEmpty() ? problem.type(problem.key()) : Typed.NOTHING;
        Sheet sheet = sheet(problem, set, locale).filled(key);
        return new ShownQuestion(number, problem.kind().title(), set.points(), sheet, rubric);
    }

    static List<ShownQuestion> numbered(List<SetProblem> problems, boolean key, Locale locale) {
        return IntStream.range(0, problems.size())
                .mapToObj(i -> key ? withKey(i + 1, problems.get(i), locale) : blank(i + 1, problems.get(i), locale))
                .toList();
    }

    public String html(Prose.Criterion criterion) {
        return Html.markdown(criterion.text());
    }

    private static Sheet sheet(Problem problem, SetProblem set, Locale locale) {
        return Sheet.of(problem, locale).prompted(set.prompt()).readOnly();
    }
}
