package org.tracesheet.fuzz;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Map;
import org.tracesheet.exercise.Given;
import org.tracesheet.exercise.Marks;
import org.tracesheet.exercise.Problem;
import org.tracesheet.exercise.marking.RawAnswer;
import org.tracesheet.language.BadInputException;
import org.tracesheet.language.Text;
import org.tracesheet.view.ProblemView;
import org.tracesheet.view.SolutionView;

/** What must hold whatever the input. Any exception that leaves here is a finding. */
final class Invariants {

    private Invariants() {}

    /** The only way to refuse is {@link BadInputException}, with a reason that can be put in words. */
    static void readsOrRefuses(Runnable reading) {
        try {
            reading.run();
        } catch (BadInputException refusal) {
            refusal.text().inEnglish();
        }
    }

    /** Givens that were accepted can be stored, shown and solved, and their own key earns full marks. */
    static void checkUsable(Given given, Problem problem) {
        try {
            Given.read(given.kind(), given.json()).pose();
            Marks marks = checkMarking(problem, problem.readJson(problem.key()));
            if (!marks.isWaiting() && !marks.isPerfect()) {
                throw new AssertionError("The key of " + given + " scores " + marks.json());
            }
            SolutionView.of(problem, Locale.ENGLISH);
        } catch (BadInputException late) {
            throw new AssertionError(given + " was accepted, then refused", late);
        }
    }

    static Marks checkMarking(Problem problem, RawAnswer typed) {
        Marks marks = problem.mark(typed);
        if (marks.score().signum() < 0 || marks.score().compareTo(BigDecimal.ONE) > 0) {
            throw new AssertionError(typed + " scores " + marks.score());
        }
        marks.json();
        Map<String, Text> unreadable = problem.unreadable(typed);
        unreadable.values().forEach(Text::inEnglish);
        ProblemView sheet = ProblemView.of(problem, Locale.ENGLISH)
                .withAnswer(typed)
                .withUnreadable(unreadable)
                .withMarks(marks);
        sheet.statementHtml();
        sheet.figures();
        sheet.parts();
        return marks;
    }
}
