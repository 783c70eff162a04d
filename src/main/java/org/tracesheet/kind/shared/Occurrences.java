package org.tracesheet.kind.shared;

import java.util.ArrayList;
import java.util.List;
import org.tracesheet.algorithm.Search;
import org.tracesheet.algorithm.Word;
import org.tracesheet.exercise.figure.Strip;
import org.tracesheet.exercise.marking.Step;
import org.tracesheet.exercise.notation.Notations;
import org.tracesheet.exercise.notation.Numerals;
import org.tracesheet.exercise.shape.line.ItemSet;
import org.tracesheet.language.Text;

/** The shifts at which a pattern occurs in a text, counted from {@code base}, and the part that asks for them. */
public record Occurrences(Word pattern, Word text, int base) {

    public List<Integer> shifts() {
        return Search.shifts(pattern, text).stream().map(shift -> shift + base).toList();
    }

    /** The part that asks for all shifts, with the two mistakes that are only about how a shift is counted. */
    public ItemSet<Integer> part(String name) {
        return part(name, shifts());
    }

    /** The same part for a search that may stop before it has found them all. */
    public ItemSet<Integer> part(String name, List<Integer> shifts) {
        return ItemSet.of(name, Notations.NUMBERS, shifts)
                .whyWrong(this::whyNot)
                .mistake("off-by-one", moved(shifts, 1 - 2 * base))
                .mistake("end-positions", moved(shifts, pattern.length() - 1))
                .withSteps(() -> steps(shifts));
    }

    public Text convention() {
        Word example = Word.of(pattern.equals(Word.of("xy")) ? "pq" : "xy");
        return Text.of(
                "shifts.convention", base, example, example.plus(Word.of("z")).plus(example), base + 3);
    }

    private static List<Integer> moved(List<Integer> shifts, int by) {
        return shifts.stream().map(shift -> shift + by).toList();
    }

    private Text whyNot(int shift) {
        int start = shift - base;
        if (shifts().contains(shift)) {
            return Text.of("search.stopped-before", shift);
        }
        return start < 0 || start + pattern.length() > text.length()
                ? Text.of("shifts.outside", Numerals.show(shift))
                : Text.of("shifts.mismatch", shift, text.sub(start, start + pattern.length()), pattern);
    }

    private List<Step> steps(List<Integer> shifts) {
        List<Step> steps = new ArrayList<>();
        for (int shift : shifts) {
            boolean overlaps = shifts.stream().anyMatch(other -> other < shift && shift < other + pattern.length());
            Strip figure = Strips.patternUnderText(text, pattern, shift - base).numberedFrom(base);
            steps.add(Step.of(Text.of(overlaps ? "shifts.step.overlapping" : "shifts.step.match", shift))
                    .withFigure(figure));
        }
        steps.add(Step.of(shifts.isEmpty() ? Text.of("shifts.step.none") : Text.of("shifts.step.all", shifts)));
        return steps;
    }
}
