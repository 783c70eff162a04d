package org.tracesheet.attempt.report;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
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
 * @param collected whether it is a draft that was submitted automatically when an exam ended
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

    /** The marked answer as the student sees it, for the fragment {@code view/problem :: question}. */
    public ProblemView sheet(Locale locale) {
        return marking.showOn(
                ProblemView.of(problem, locale)
                        .withPrompt(prompt)
                        .withAnswer(typed)
                        .readOnly(),
                problem,
                typed);
    }

    /** The given with the key that the worksheet has now, if the author has corrected the key since. */
    public Optional<Given> correctedGiven(Worksheet sheet) {
        return sheet.question(questionId)
                .filter(question -> question.kind().equals(given.kind().name()))
                .flatMap(question -> given.kind().withKeyOf(question.recipe(), given));
    }

    /** Marks it again, and stores nothing. A person's mark is kept. */
    public MarkingResult replay(BigDecimal carryCredit) {
        return replay(null, carryCredit);
    }

    /** The same against a {@link #correctedGiven}, if there is one. */
    public MarkingResult replay(@Nullable Given corrected, BigDecimal carryCredit) {
        List<String> asked = problem.parts().stream().map(Part::name).toList();
        Problem current = corrected == null ? problem : corrected.pose().asking(asked);
        return marking.byHand() ? marking : MarkingResult.of(current.mark(typed, carryCredit));
    }
}
