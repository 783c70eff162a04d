package org.tracesheet.kind.search;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.tracesheet.algorithm.Stop;
import org.tracesheet.algorithm.Trace;
import org.tracesheet.algorithm.Traces;
import org.tracesheet.algorithm.Word;
import org.tracesheet.exercise.Draw;
import org.tracesheet.exercise.Given;
import org.tracesheet.exercise.Kind;
import org.tracesheet.exercise.Problem;
import org.tracesheet.exercise.marking.RawAnswer;
import org.tracesheet.exercise.marking.Step;
import org.tracesheet.exercise.param.Param;
import org.tracesheet.exercise.param.Params;
import org.tracesheet.exercise.random.RandomWords;
import org.tracesheet.exercise.random.SeededRandom;
import org.tracesheet.exercise.shape.grid.Grid;
import org.tracesheet.exercise.shape.grid.GridValues;
import org.tracesheet.exercise.shape.line.SingleValue;
import org.tracesheet.exercise.shape.trace.ShiftTable;
import org.tracesheet.exercise.shape.trace.SlidingPattern;
import org.tracesheet.kind.prefix.FailureTable;
import org.tracesheet.kind.prefix.TableConvention;
import org.tracesheet.language.Text;

/** Fill in a pattern's failure table, and trace Knuth–Morris–Pratt with it. */
public final class KmpTraceKind extends Kind {

    private static final Param<String> STOP = TracedSearch.stop("end-of-text");

    public KmpTraceKind() {
        super(
                "kmp-trace",
                List.of(Params.PATTERN, Params.TEXT, TableConvention.PARAM, STOP, Params.INDEX_BASE),
                List.of("table", "shifts", "compared", "comparisons", "matches", "delay"));
        setMistakesToExpose(3, "compared");
    }

    @Override
    public void draw(Draw draw) {
        Word pattern =
                draw.word(Params.PATTERN, draw.byDifficulty(5, 7, 9), RandomWords.ABC, KmpTraceKind::startingOver);
        int length = draw.byDifficulty(15, 20, 25);
        TracedSearch.drawText(draw, pattern, length, RandomWords.alphabetFor(pattern), RandomWords.around(pattern, 10));
    }

    @Override
    public Problem pose(Given given) {
        TracedSearch run = TracedSearch.of(given, STOP);
        TableConvention convention = given.get(TableConvention.PARAM);
        SlidingPattern sliding = run.sliding(run.stop() != Stop.LAST_SHIFT, false);
        Grid grid = new FailureTable("P", run.pattern(), convention)
                .grid(run.base())
                .withWeight(5);
        Trace key = Traces.morrisPratt(run.pattern(), run.text(), convention.borders(run.pattern()), run.stop());
        KmpRules right = new KmpRules(sliding, convention, grid, cells(grid.solved()));
        Function<RawAnswer, KmpRules> own = typed -> typed.isBlank() ? right : withOwnTable(right, typed, key);
        ShiftTable table = ShiftTable.of(key, own.andThen(KmpRules::right))
                .mistake("rechecks-border", own.andThen(KmpRules::rechecking))
                .mistake("forgets-border", own.andThen(KmpRules::forgettingBorders))
                .minorMistake("neighbouring-cell", own.andThen(KmpRules::readingTheNeighbour))
                .minorMistake("restarts-after-match", own.andThen(KmpRules::restartingAfterAMatch))
                .mistake("every-shift", own.andThen(KmpRules::tryingEveryShift));
        Text statement = say("statement", run.pattern(), run.text(), convention.title());
        SingleValue<Integer> comparisons = TracedSearch.comparisons(table);
        Problem problem = Problem.of(
                this, statement, grid, table.shifts(), table.compared(), comparisons, run.matches(table), delay(table));
        return run.withNotes(problem.withConvention(convention.definition(run.pattern())), sliding)
                .withConvention(say("convention", run.example("xxy"), run.example("xxxy"), run.base(), run.base() + 1))
                .withHardSteps(key.rows().size());
    }

    /** A pattern that repeats its start and then breaks off, so that a mismatch has something to keep. */
    private static Word startingOver(SeededRandom random, int length, Word alphabet) {
        Word start =
                RandomWords.usingAll(random, Math.min(length, random.between(2, Math.max(2, length / 2))), alphabet);
        Word again = start.plus(start).plus(start).prefix(Math.min(length, start.length() + random.between(2, 3)));
        int expected = start.at(again.length() % start.length());
        Word others = Word.ofSymbols(
                alphabet.symbols().filter(symbol -> symbol != expected).toArray());
        return again.plus(RandomWords.any(random, 1, others.isEmpty() ? alphabet : others))
                .plus(RandomWords.any(random, length, alphabet))
                .prefix(length);
    }

    /**
     * The search with the student's own table, however wrong. The exception is a table filled in blindly that would
     * skip most of the search: it must not turn a few rows into full marks.
     */
    private static KmpRules withOwnTable(KmpRules right, RawAnswer typed, Trace key) {
        Grid grid = right.grid();
        KmpRules own = new KmpRules(right.sliding(), right.convention(), grid, cells(grid.read(typed)));
        boolean skipsMost = grid.isBlindFill(typed)
                && 3 * own.right().run().rows().size() < key.rows().size();
        return skipsMost ? right : own;
    }

    private static List<Integer> cells(GridValues table) {
        return Arrays.stream(table.row(0)).boxed().toList();
    }

    private SingleValue<Integer> delay(ShiftTable table) {
        return SingleValue.number("delay", table.key().delay())
                .carriedFrom(work -> table.read(work).delay())
                .withSteps(() -> delayStep(table).stream().toList());
    }

    /** Shows the rows that compare the text symbol that is compared most often; the first, if several tie. */
    private Optional<Step> delayStep(ShiftTable table) {
        SlidingPattern sliding = table.sliding();
        for (int position = 0; position < sliding.text().length(); position++) {
            List<Integer> only = List.of(position);
            List<Trace.Row> rows = table.key().rows().stream()
                    .filter(row -> row.positions().containsAll(only))
                    .map(row -> sliding.row(row.shift(), only))
                    .toList();
            if (!rows.isEmpty() && rows.size() == table.key().delay()) {
                return Optional.of(step("step.delay", position + sliding.base(), rows.size())
                        .withFigure(sliding.draw(rows)));
            }
        }
        return Optional.empty();
    }
}
