package org.tracesheet.kind.search;

import java.util.List;
import org.tracesheet.algorithm.Trace;
import org.tracesheet.algorithm.Traces;
import org.tracesheet.algorithm.Word;
import org.tracesheet.exercise.Draw;
import org.tracesheet.exercise.Given;
import org.tracesheet.exercise.Kind;
import org.tracesheet.exercise.Param;
import org.tracesheet.exercise.Params;
import org.tracesheet.exercise.Problem;
import org.tracesheet.exercise.RandomWords;
import org.tracesheet.exercise.figure.ShownGrid;
import org.tracesheet.exercise.trace.ShiftTable;

/** Trace Boyer–Moore, with both of its tables in view. */
final class BoyerMooreTrace implements Kind {

    private static final Param<String> STOP = SearchRun.stop("last-shift");

    @Override
    public String name() {
        return "boyer-moore-trace";
    }

    @Override
    public List<Param<?>> params() {
        return List.of(Params.PATTERN, Params.TEXT, STOP, Params.INDEX_BASE);
    }

    @Override
    public List<String> parts() {
        return List.of("shifts", "compared", "comparisons", "matches");
    }

    /** The text is full of the pattern's suffixes, so that the good-suffix rule has something to do. */
    @Override
    public void draw(Draw draw) {
        Word pattern = draw.word(Params.PATTERN, draw.byDifficulty(4, 5, 6), Word.of("abcd"), GoodSuffix::recurring);
        Draw.WordMaker mirrored = RandomWords.around(pattern.reversed(), 5);
        SearchRun.drawText(
                draw,
                pattern,
                draw.byDifficulty(18, 23, 30),
                (dice, length, alphabet) ->
                        mirrored.make(dice, length, alphabet).reversed());
    }

    /** Each rule must win somewhere; two of the count are about reading off shifts. */
    @Override
    public int mistakesToExpose() {
        return 6;
    }

    @Override
    public int hardSteps(Given given) {
        return key(SearchRun.of(given, STOP)).rows().size();
    }

    @Override
    public Problem pose(Given given) {
        SearchRun run = SearchRun.of(given, STOP);
        BoyerMooreSearch search = new BoyerMooreSearch(run.sliding(false, true));
        ShiftTable table = ShiftTable.of(key(run), typed -> search.taking(Math::max))
                .mistake("bad-character-only", typed -> search.taking((bad, good) -> Math.max(1, bad)))
                .mistake("good-suffix-only", typed -> search.taking((bad, good) -> good))
                .mistake("smaller-shift", typed -> search.taking((bad, good) -> Math.max(1, Math.min(bad, good))))
                .mistake("left-to-right", typed -> search.comparingFromTheLeft());
        Problem problem = Problem.of(
                        this,
                        say("statement", run.pattern(), run.text()),
                        table.shifts(),
                        table.compared(),
                        SearchRun.comparisons(table),
                        run.matches(table))
                .showing(ShownGrid.solved(say("last"), search.lastTable()))
                .showing(ShownGrid.solved(say("good"), search.goodTable()));
        return run.noted(problem, table.sliding())
                .noting(say("convention", run.example("xy"), run.example("yyxy"), run.base(), run.base() + 2));
    }

    private static Trace key(SearchRun run) {
        return Traces.boyerMoore(run.pattern(), run.text(), run.stop());
    }
}
