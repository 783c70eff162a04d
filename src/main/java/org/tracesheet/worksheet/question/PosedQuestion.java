package org.tracesheet.worksheet.question;

import java.math.BigDecimal;
import org.tracesheet.exercise.Given;
import org.tracesheet.exercise.Problem;

/** A question with one of its problems posed: only the parts it asks, the author's Markdown prompt and the points. */
public record PosedQuestion(Problem problem, String prompt, BigDecimal points) {

    public static PosedQuestion of(Question question, Given given) {
        return new PosedQuestion(given.pose().asking(question.ask()), question.prompt(), question.points());
    }
}
