package org.tracesheet.authoring;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tracesheet.exercise.Problem;
import org.tracesheet.exercise.marking.RawAnswer;
import org.tracesheet.exercise.shape.Prose;
import org.tracesheet.exercise.shape.trace.ShiftTablePart;
import org.tracesheet.language.Text;
import org.tracesheet.view.ProblemView;
import org.tracesheet.view.html.Html;
import org.tracesheet.worksheet.question.PosedQuestion;

/**
 * A question that is read rather than answered: blank, or with its key filled in.
 *
 * @param rubric what a good answer covers, where free text has no key to fill in
 */
record ReadOnlyQuestion(int number, Text title, BigDecimal points, ProblemView sheet, List<Prose.Criterion> rubric) {

    static ReadOnlyQuestion blank(int number, PosedQuestion set, Locale locale) {
        Problem problem = set.problem();
        // On the screen, the shift table's own editor explains itself.
        if (problem.parts().stream().anyMatch(ShiftTablePart.class::isInstance)) {
            problem = problem.withConvention(Text.of("print.shift-table"));
        }
        return new ReadOnlyQuestion(
                number, problem.kind().title(), set.points(), sheet(problem, set, locale), List.of());
    }

    static ReadOnlyQuestion withKey(int number, PosedQuestion set, Locale locale) {
        Problem problem = set.problem();
        List<Prose.Criterion> rubric = problem.parts().stream()
                .flatMap(part -> part instanceof Prose prose ? prose.rubric().stream() : Stream.empty())
                .toList();
        RawAnswer key = rubric.isEmpty() ? problem.readJson(problem.key()) : RawAnswer.NOTHING;
        ProblemView sheet = sheet(problem, set, locale).withAnswer(key);
        return new ReadOnlyQuestion(number, problem.kind().title(), set.points(), sheet, rubric);
    }

    static List<ReadOnlyQuestion> numbered(List<PosedQuestion> problems, boolean key, Locale locale) {
        return IntStream.range(0, problems.size())
                .mapToObj(i -> key ? withKey(i + 1, problems.get(i), locale) : blank(i + 1, problems.get(i), locale))
                .toList();
    }

    public String html(Prose.Criterion criterion) {
        return Html.markdown(criterion.text());
    }

    private static ProblemView sheet(Problem problem, PosedQuestion set, Locale locale) {
        return ProblemView.of(problem, locale).withPrompt(set.prompt()).readOnly();
    }
}
