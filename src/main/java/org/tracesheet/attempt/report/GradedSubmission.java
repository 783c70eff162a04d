package org.tracesheet.attempt.report;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.Locale;
import java.util.Optional;
import org.tracesheet.attempt.rules.MarkingResult;
import org.tracesheet.exercise.Given;
import org.tracesheet.exercise.Problem;
import org.tracesheet.exercise.marking.Part;
import org.tracesheet.exercise.marking.RawAnswer;
import org.tracesheet.view.ProblemView;
import org.tracesheet.worksheet.Worksheet;

/**
 * A graded submission with the problem that it answered, for staff.
 *
 * @param number which attempt it was, from 1
 * @param collected whether it is a draft that the end of an exam submitted
 * @param prompt the author's Markdown; may be empty
 */
public record GradedSubmission(
        long id,
        long enrolmentId,
        long worksheetId,
        String questionId,
        int number,
        Instant submitted,
        boolean collected,
        Given given,
        Problem problem,
        String prompt,
        RawAnswer typed,
        MarkingResult marking) {

    /** As the student sees it once marks show, for the fragment {@code view/sheet :: question}. */
    public ProblemView sheet(Locale locale) {
        return marking.showOn(
                ProblemView.of(problem, locale)
                        .withPrompt(prompt)
                        .withAnswer(typed)
                        .readOnly(),
                problem,
                typed);
    }

    /** The same answer under the key that the worksheet has now, if its author has corrected it. */
    public Optional<GradedSubmission> underKeyOf(Worksheet sheet) {
        return sheet.question(questionId)
                .filter(question -> question.kind().equals(given.kind().name()))
                .flatMap(question -> given.kind().withKeyOf(question.recipe(), given))
                .map(this::answering);
    }

    private GradedSubmission answering(Given other) {
        Problem posed =
                other.pose().asking(problem.parts().stream().map(Part::name).toList());
        return new GradedSubmission(
                id,
                enrolmentId,
                worksheetId,
                questionId,
                number,
                submitted,
                collected,
                other,
                posed,
                prompt,
                typed,
                marking);
    }

    /** Marks it again, and stores nothing. A person's mark stands. */
    public MarkingResult replay(BigDecimal carryCredit) {
        return marking.byHand() ? marking : MarkingResult.of(problem.mark(typed, carryCredit));
    }
}
