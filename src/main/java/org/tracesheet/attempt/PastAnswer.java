package org.tracesheet.attempt;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.Locale;
import java.util.Optional;
import org.tracesheet.exercise.Given;
import org.tracesheet.exercise.Part;
import org.tracesheet.exercise.Problem;
import org.tracesheet.exercise.Typed;
import org.tracesheet.view.Sheet;
import org.tracesheet.worksheet.Worksheet;

/**
 * A graded submission with the problem that it answered, for staff.
 *
 * @param number which attempt it was, from 1
 * @param collected whether it is a draft that the end of an exam submitted
 * @param prompt the author's Markdown; may be empty
 */
public record PastAnswer(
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
        Typed typed,
        Marking marking) {

    /** As the student sees it once marks show, for the fragment {@code view/sheet :: question}. */
    public Sheet sheet(Locale locale) {
        return marking.showOn(
                Sheet.of(problem, locale).prompted(prompt).filled(typed).readOnly(), problem, typed);
    }

    /** The same answer under the key that the worksheet has now, if its author has corrected it. */
    public Optional<PastAnswer> underKeyOf(Worksheet sheet) {
        return sheet.question(questionId)
                .filter(question -> question.kind().equals(given.kind().name()))
                .flatMap(question -> given.kind().withKeyOf(question.recipe(), given))
                .map(this::answering);
    }

    private PastAnswer answering(Given other) {
        Problem posed =
                other.pose().asking(problem.parts().stream().map(Part::name).toList());
        return new PastAnswer(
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
    public Marking replay(BigDecimal carryCredit) {
        return marking.byHand() ? marking : Marking.of(problem.mark(typed, carryCredit));
    }
}
