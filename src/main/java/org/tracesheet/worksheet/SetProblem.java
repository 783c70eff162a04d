package org.tracesheet.worksheet;

import java.math.BigDecimal;
import org.tracesheet.exercise.Given;
import org.tracesheet.exercise.Problem;

/** One problem that a question has led to, with the author's Markdown and its worth. */
public record SetProblem(Problem problem, String prompt, BigDecimal points) {

    public static SetProblem of(Question question, Given given) {
        return new SetProblem(given.pose().asking(question.ask()), question.prompt(), question.points());
    }
}
