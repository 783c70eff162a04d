package org.tracesheet.kind.prefix;

import java.util.List;
import org.tracesheet.algorithm.Borders;
import org.tracesheet.algorithm.Word;
import org.tracesheet.exercise.Draw;
import org.tracesheet.exercise.Given;
import org.tracesheet.exercise.Kind;
import org.tracesheet.exercise.Problem;
import org.tracesheet.exercise.param.Param;
import org.tracesheet.exercise.param.Params;
import org.tracesheet.exercise.random.RandomWords;
import org.tracesheet.exercise.shape.grid.Grid;

/** Fill in the failure table of a pattern, in any textbook's convention. */
final class PrefixFunctionKind implements Kind {

    @Override
    public String name() {
        return "prefix-function";
    }

    @Override
    public List<Param<?>> params() {
        return List.of(Params.PATTERN, TableConvention.PARAM, Params.INDEX_BASE);
    }

    @Override
    public List<String> parts() {
        return List.of("table");
    }

    @Override
    public void draw(Draw draw) {
        draw.word(
                Params.PATTERN,
                draw.byDifficulty(8, 12, 15),
                RandomWords.ABCDE,
                RandomWords.onFewSymbols(3, RandomWords::fallingBack));
    }

    /** The positions at which a border cannot simply grow. */
    @Override
    public int hardSteps(Given given) {
        return (int) Borders.fallbacks(given.get(Params.PATTERN)).stream()
                .filter(tried -> tried.size() > 1)
                .count();
    }

    @Override
    public Problem pose(Given given) {
        Word pattern = given.get(Params.PATTERN);
        TableConvention convention = given.get(TableConvention.PARAM);
        Grid table = FailureTable.of(pattern, convention, given.get(Params.INDEX_BASE));
        return Problem.of(this, say("statement", convention.title(), pattern), table)
                .withConvention(convention.definition(pattern));
    }
}
