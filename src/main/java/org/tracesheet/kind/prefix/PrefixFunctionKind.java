package org.tracesheet.kind.prefix;

import java.util.List;
import org.tracesheet.algorithm.Word;
import org.tracesheet.exercise.Draw;
import org.tracesheet.exercise.Given;
import org.tracesheet.exercise.Kind;
import org.tracesheet.exercise.Problem;
import org.tracesheet.exercise.param.Params;
import org.tracesheet.exercise.random.RandomWords;
import org.tracesheet.exercise.random.WordMaker;
import org.tracesheet.exercise.shape.grid.Grid;

/** Fill in the failure table of a pattern, in any textbook's convention. */
public final class PrefixFunctionKind extends Kind {

    public PrefixFunctionKind() {
        super("prefix-function", List.of(Params.PATTERN, TableConvention.PARAM, Params.INDEX_BASE), List.of("table"));
    }

    @Override
    public void draw(Draw draw) {
        WordMaker maker = RandomWords.onFewSymbols(3, RandomWords::fallingBack);
        draw.word(Params.PATTERN, draw.byDifficulty(8, 12, 15), RandomWords.ABCDE, maker);
    }

    @Override
    public Problem pose(Given given) {
        Word pattern = given.get(Params.PATTERN);
        TableConvention convention = given.get(TableConvention.PARAM);
        Grid table = new FailureTable("P", pattern, convention).grid(given.get(Params.INDEX_BASE));
        return Problem.of(this, say("statement", convention.title(), pattern), table)
                .withConvention(convention.definition(pattern))
                .withHardSteps(FailureTable.fallbackCount(pattern));
    }
}
