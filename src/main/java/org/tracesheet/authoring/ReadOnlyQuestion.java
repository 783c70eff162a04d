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
 * A question on paper or in the editor's preview: blank, or with its key filled in.
 *
 * @param rubric shown in place of a key, for free text
 */
record ReadOnlyQuestion(int number, Text title, BigDecimal points, ProblemView problem, List<Prose.Criterion> rubric) {

    static List<ReadOnlyQuestion> numbered(List<PosedQuestion> questions, boolean withKey, Locale locale) {
        return IntStream.range(0, questions.size())
                .mapToObj(i -> of(i + 1, questions.get(i), withKey, locale))
                .toList();
    }

    private static ReadOnlyQuestion of(int number, PosedQuestion question, boolean withKey, Locale locale) {
        Problem problem = question.problem();
        // A blank shift table needs instructions here; on a student's page, its editor gives them.
        if (!withKey && problem.parts().stream().anyMatch(ShiftTablePart.class::isInstance)) {
            problem = problem.withConvention(Text.of("print.shift-table"));
        }
        List<Prose.Criterion> rubric = problem.parts().stream()
                .flatMap(part -> withKey && part instanceof Prose prose ? prose.rubric().stream() : Stream.empty())
                .toList();
        RawAnswer answer = withKey && rubric.isEmpty() ? problem.readJson(problem.key()) : RawAnswer.NOTHING;
        ProblemView view = ProblemView.of(problem, locale)
                .withPrompt(question.prompt())
                .withAnswer(answer)
                .readOnly();
        return new ReadOnlyQuestion(number, problem.kind().title(), question.points(), view, rubric);
    }

    public String html(Prose.Criterion criterion) {
        return Html.markdown(criterion.text());
    }
}
