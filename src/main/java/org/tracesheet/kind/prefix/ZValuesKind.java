package org.tracesheet.kind.prefix;

import java.util.Arrays;
import java.util.List;
import org.tracesheet.algorithm.Word;
import org.tracesheet.algorithm.ZValues;
import org.tracesheet.exercise.Draw;
import org.tracesheet.exercise.Given;
import org.tracesheet.exercise.Kind;
import org.tracesheet.exercise.Problem;
import org.tracesheet.exercise.param.Param;
import org.tracesheet.exercise.param.Params;
import org.tracesheet.exercise.random.RandomWords;
import org.tracesheet.kind.shared.WordMakers;

/** Fill in the Z values of a word. */
public final class ZValuesKind extends Kind {

    private static final Param<Word> WORD = Params.word("word", 2, Params.MAX_PATTERN_LENGTH);

    public ZValuesKind() {
        super("z-values", List.of(WORD, Params.INDEX_BASE), List.of("table"));
        setMistakesToExpose(3); // Nearly any word exposes confusing Z with π, so ask for one more.
    }

    @Override
    public void draw(Draw draw) {
        draw.word(WORD, draw.byDifficulty(9, 13, 17), RandomWords.ABC, WordMakers.varied(RandomWords::bordered));
    }

    @Override
    public Problem pose(Given given) {
        ZTable table = new ZTable(given.get(WORD), given.get(Params.INDEX_BASE));
        long matches =
                Arrays.stream(ZValues.of(table.word())).filter(z -> z > 0).count();
        return Problem.of(this, say("statement", table.word()), table.grid())
                .withConvention(table.definition())
                .withHardSteps(matches);
    }
}
