package org.tracesheet.kind.search;

import java.util.List;
import org.tracesheet.algorithm.Stop;
import org.tracesheet.algorithm.Trace;
import org.tracesheet.algorithm.Traces;
import org.tracesheet.algorithm.Word;
import org.tracesheet.exercise.Draw;
import org.tracesheet.exercise.Given;
import org.tracesheet.exercise.Kind;
import org.tracesheet.exercise.Problem;
import org.tracesheet.exercise.param.Param;
import org.tracesheet.exercise.param.Params;
import org.tracesheet.exercise.random.RandomWords;
import org.tracesheet.exercise.shape.trace.SearchRule;
import org.tracesheet.exercise.shape.trace.ShiftTable;
import org.tracesheet.exercise.shape.trace.SlidingPattern;
import org.tracesheet.language.Text;

/** Trace the naive search: every shift, comparing from the left. */
public final class NaiveTraceKind extends Kind {

    private static final Param<String> STOP = TracedSearch.stop("last-shift");

    public NaiveTraceKind() {
        super(
                "naive-trace",
                List.of(Params.PATTERN, Params.TEXT, STOP, Params.INDEX_BASE),
                List.of("compared", "comparisons", "matches"));
        setMistakesToExpose(3, "compared");
    }

    @Override
    public void draw(Draw draw) {
        Word pattern = draw.word(Params.PATTERN, draw.byDifficulty(3, 4, 5), RandomWords.ABC, RandomWords::periodic);
        int length = draw.byDifficulty(11, 13, 17);
        TracedSearch.drawText(draw, pattern, length, RandomWords.alphabetFor(pattern), RandomWords.around(pattern, 15));
    }

    @Override
    public Problem pose(Given given) {
        TracedSearch run = TracedSearch.of(given, STOP);
        SlidingPattern sliding = run.sliding(run.stop() == Stop.END_OF_TEXT, false);
        SearchRule rule = SearchRule.of(sliding, row -> row.shift() + 1, row -> step("step.move"));
        SearchRule matchesOnly = rule.withScan((shift, previous) -> sliding.window(shift).stream()
                .takeWhile(position -> sliding.agrees(shift, position))
                .toList());
        SearchRule skipping = rule.withMove(row -> row.shift() + Math.max(1, matched(sliding, row)));
        Trace key = Traces.naive(run.pattern(), run.text(), run.stop());
        ShiftTable table = ShiftTable.of(key, typed -> rule)
                .mistake("mismatch-not-counted", typed -> matchesOnly)
                .mistake("compares-whole-pattern", typed -> rule.withScan((shift, previous) -> sliding.window(shift)))
                .mistake("skips-matched", typed -> skipping)
                .minorMistake("past-the-end", typed -> rule.upTo(run.text().length() - 1));
        Text statement = say("statement", run.pattern(), run.text());
        Problem problem =
                Problem.of(this, statement, table.compared(), TracedSearch.comparisons(table), run.matches(table));
        return run.withNotes(problem, sliding)
                .withConvention(say("convention", run.example("xy"), run.example("xxyy")))
                .withHardSteps(key.comparisons());
    }

    private static int matched(SlidingPattern sliding, Trace.Row row) {
        return (int) row.positions().stream()
                .filter(position -> sliding.agrees(row.shift(), position))
                .count();
    }
}
