package org.tracesheet.practice;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tracesheet.exercise.Marks;
import org.tracesheet.exercise.marking.Mark;
import org.tracesheet.exercise.marking.Part;
import org.tracesheet.exercise.marking.Step;

/** The next step of the worked solution that a student has not got right, and its number among all the steps. */
record Hint(int number, Part part, Step step) {

    /** Where several steps lead up to one field, each request gives the step after {@code lastShown}. */
    static Optional<Hint> next(Marks marks, int lastShown) {
        List<Hint> leadingUp = new ArrayList<>();
        int number = 0;
        for (Part part : marks.problem().workedParts()) {
            for (Step step : part.steps()) {
                leadingUp.add(new Hint(number++, part, step));
                String field = step.fills();
                if (field != null && part.markOf(field, marks.of(part)) != Mark.CORRECT) {
                    return Optional.of(after(lastShown, leadingUp));
                }
                if (field != null) {
                    leadingUp.clear();
                }
            }
            leadingUp.clear();
        }
        return Optional.empty();
    }

    /** Starts at the first of these hints unless {@code lastShown} is one of them, and stays at the final one. */
    private static Hint after(int lastShown, List<Hint> hints) {
        int shown = lastShown - hints.get(0).number();
        return hints.get(shown < 0 || shown >= hints.size() ? 0 : Math.min(shown + 1, hints.size() - 1));
    }
}
