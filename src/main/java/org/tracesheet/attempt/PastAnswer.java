package org.tracesheet.attempt;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.Locale;
import org.tracesheet.exercise.Problem;
import org.tracesheet.exercise.Typed;
import org.tracesheet.view.Sheet;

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
        Problem problem,
        String prompt,
        Typed typed,
        Marking marking) {

    /** As the student sees it once marks show, for the fragment {@code view/sheet :: question}. */
    public Sheet sheet(Locale locale) {
        return marking.showOn(
                Sheet.of(problem, locale).prompted(prompt).filled(typed).readOnly(), problem, typed);
    }

    /** Marks it again, and stores nothing. A person's mark stands. */
    public Marking replay(BigDecimal carryCredit) {
        return marking.byHand() ? marking : Marking.of(problem.mark(typed, carryCredit));
    }
}
