package org.tracesheet.kind.search;

import java.util.ArrayList;
import java.util.List;
import org.tracesheet.algorithm.Word;
import org.tracesheet.exercise.Draw;
import org.tracesheet.exercise.Given;
import org.tracesheet.exercise.Kind;
import org.tracesheet.exercise.Problem;
import org.tracesheet.exercise.param.Params;
import org.tracesheet.exercise.random.RandomWords;
import org.tracesheet.exercise.shape.line.ItemSet;
import org.tracesheet.kind.shared.Occurrences;
import org.tracesheet.kind.shared.Strips;

/** List every shift at which a pattern occurs in a text. */
public final class FindShiftsKind extends Kind {

    public FindShiftsKind() {
        super("find-shifts", List.of(Params.PATTERN, Params.TEXT, Params.INDEX_BASE), List.of("shifts"));
    }

    @Override
    public void draw(Draw draw) {
        Word pattern = draw.word(Params.PATTERN, draw.byDifficulty(3, 4, 5), RandomWords.ABC, RandomWords::periodic);
        int length = Math.min(Params.MAX_TEXT_LENGTH, Math.max(draw.byDifficulty(18, 24, 30), 4 * pattern.length()));
        draw.word(Params.TEXT, length, RandomWords.alphabetFor(pattern), RandomWords.around(pattern, 55));
    }

    @Override
    public Problem pose(Given given) {
        Word pattern = given.get(Params.PATTERN);
        Word text = given.get(Params.TEXT);
        Occurrences occurrences = new Occurrences(pattern, text, given.get(Params.INDEX_BASE));
        List<Integer> shifts = occurrences.shifts();
        ItemSet<Integer> part = occurrences
                .part("shifts")
                .mistake("skips-overlaps", withoutOverlaps(shifts, pattern.length()))
                .mistake("first-only", shifts.stream().limit(1).toList());
        return Problem.of(this, say("statement", pattern), part)
                .withConvention(occurrences.convention())
                .withFigure(Strips.labelled("T", text).numberedFrom(occurrences.base()))
                .withHardSteps(shifts.size());
    }

    private static List<Integer> withoutOverlaps(List<Integer> shifts, int length) {
        List<Integer> kept = new ArrayList<>();
        for (int shift : shifts) {
            if (kept.isEmpty() || shift >= kept.get(kept.size() - 1) + length) {
                kept.add(shift);
            }
        }
        return kept;
    }
}
