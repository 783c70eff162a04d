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
import org.tracesheet.exercise.marking.Step;
import org.tracesheet.exercise.param.Param;
import org.tracesheet.exercise.param.Params;
import org.tracesheet.exercise.random.RandomWords;
import org.tracesheet.exercise.shape.trace.SearchRule;
import org.tracesheet.exercise.shape.trace.ShiftTable;
import org.tracesheet.exercise.shape.trace.SlidingPattern;

/** Trace the naive search: every shift, comparing from the left. */
final class NaiveTraceKind implements Kind {

    private static final Param<String> STOP = TracedSearch.stop("last-shift");

    @Override
    public String name() {
        return "naive-trace";
    }

    @Override
    public List<Param<?>> params() {
        return List.of(Params.PATTERN, Params.TEXT, STOP, Params.INDEX_BASE);
    }

    @Override
    public List<String> parts() {
        return List.of("compared", "comparisons", "matches");
    }

    @Override
    public void draw(Draw draw) {
        Word pattern = draw.word(Params.PATTERN, draw.byDifficulty(3, 4, 5), RandomWords.ABC, RandomWords::periodic);
        TracedSearch.drawText(
                draw,
                pattern,
                draw.byDifficulty(11, 13, 17),
                RandomWords.alphabetFor(pattern),
                RandomWords.around(pattern, 15));
    }

    @Override
    public List<String> diagnosticParts() {
        return List.of("compared");
    }

    @Override
    public int mistakesToExpose() {
        return 3;
    }

    @Override
    public int hardSteps(Given given) {
        return key(TracedSearch.of(given, STOP)).comparisons();
    }

    @Override
    public Problem pose(Given given) {
        TracedSearch run = TracedSearch.of(given, STOP);
        SlidingPattern sliding = run.sliding(run.stop() == Stop.END_OF_TEXT, false);
        SearchRule rule = SearchRule.of(sliding, row -> row.shift() + 1, row -> Step.of(say("step.move")));
        ShiftTable table = ShiftTable.of(key(run), typed -> rule)
                .mistake(
                        "mismatch-not-counted",
                        typed -> rule.withScan((shift, previous) -> sliding.window(shift).stream()
                                .takeWhile(position -> sliding.agrees(shift, position))
                                .toList()))
                .mistake("compares-whole-pattern", typed -> rule.withScan((shift, previous) -> sliding.window(shift)))
                .mistake(
                        "skips-matched",
                        typed -> rule.withMove(row -> row.shift() + Math.max(1, matched(sliding, row))))
                .minorMistake("past-the-end", typed -> rule.upTo(run.text().length() - 1));
        Problem problem = Problem.of(
                this,
                say("statement", run.pattern(), run.text()),
                table.compared(),
                TracedSearch.comparisons(table),
                run.matches(table));
        return run.noted(problem, sliding).withConvention(say("convention", run.example("xy"), run.example("xxyy")));
    }

    private static Trace key(TracedSearch run) {
        return Traces.naive(run.pattern(), run.text(), run.stop());
    }

    private static int matched(SlidingPattern sliding, Trace.Row row) {
        return (int) row.positions().stream()
                .filter(position -> sliding.agrees(row.shift(), position))
                .count();
    }
}
