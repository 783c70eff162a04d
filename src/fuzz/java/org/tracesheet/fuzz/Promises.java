package org.tracesheet.fuzz;

import org.tracesheet.language.BadInput;
import java.math.BigDecimal;
import org.tracesheet.exercise.Given;
import java.util.Locale;
import java.util.Map;
import org.tracesheet.exercise.Marks;
import org.tracesheet.exercise.Problem;
import org.tracesheet.view.Sheet;
import org.tracesheet.view.Solution;
import org.tracesheet.language.Text;
import org.tracesheet.exercise.Typed;
/** What must hold whatever the input. Any exception that leaves here is a finding. */
final class Promises {

    private Promises() {}

    /** The only way to refuse is {@link BadInput}, with a reason that can be put in words. */
    static void readsOrRefuses(Runnable reading) {
        try {
            reading.run();
        } catch (BadInput refusal) {
            refusal.text().inEnglish();
        }
    }

    /** Givens that were accepted can be stored, shown and solved, and their own key earns full marks. */
    static void isSound(Given given, Problem problem) {
        try {
            Given.read(given.kind(), given.json()).pose();
            Marks marks = showsMarks(problem, problem.type(problem.key()));
            if (!marks.isWaiting() && !marks.isPerfect()) {
                throw new AssertionError("The key of " + given + " scores " + marks.json());
            }
            Solution.of(problem, Locale.ENGLISH);
        } catch (BadInput late) {
            throw new AssertionError(given + " was accepted, then refused", late);
        }
    }

    static Marks showsMarks(Problem problem, Typed typed) {
        Marks marks = problem.mark(typed);
        if (marks.score().signum() < 0 || marks.score().compareTo(BigDecimal.ONE) > 0) {
            throw new AssertionError(typed + " scores " + marks.score());
        }
        marks.json();
        Map<String, Text> unreadable = problem.unreadable(typed);
        unreadable.values().forEach(Text::inEnglish);
        Sheet sheet = Sheet.of(problem, Locale.ENGLISH).filled(typed).pointingOut(unreadable).marked(marks);
        sheet.statementHtml();
        sheet.figures();
        sheet.parts();
        return marks;
    }
}
