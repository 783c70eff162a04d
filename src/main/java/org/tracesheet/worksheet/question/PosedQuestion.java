package org.tracesheet.worksheet.question;

import java.math.BigDecimal;
import org.tracesheet.exercise.Given;
import org.tracesheet.exercise.Problem;

/** One problem that a question has led to, with the author's Markdown and its worth. */
public record PosedQuestion(Problem problem, String prompt, BigDecimal points) {

    public static PosedQuestion of(Question question, Given given) {
        return new PosedQuestion(given.pose().asking(question.ask()), question.prompt(), question.points());
    }
}
