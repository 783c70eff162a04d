package org.tracesheet.kind.search;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.tracesheet.algorithm.Stop;
import org.tracesheet.algorithm.Trace;
import org.tracesheet.algorithm.Traces;
import org.tracesheet.algorithm.Word;
import org.tracesheet.exercise.Dice;
import org.tracesheet.exercise.Draw;
import org.tracesheet.exercise.Given;
import org.tracesheet.exercise.Kind;
import org.tracesheet.exercise.Param;
import org.tracesheet.exercise.Params;
import org.tracesheet.exercise.Problem;
import org.tracesheet.exercise.RandomWords;
import org.tracesheet.exercise.Step;
import org.tracesheet.exercise.Typed;
import org.tracesheet.exercise.shape.Entry;
import org.tracesheet.exercise.shape.Grid;
import org.tracesheet.exercise.shape.Table;
import org.tracesheet.exercise.trace.ShiftTable;
import org.tracesheet.exercise.trace.Sliding;
import org.tracesheet.kind.prefix.Convention;
import org.tracesheet.kind.prefix.FailureTable;

/** Fill in a pattern's failure table, and trace Knuth–Morris–Pratt with it. */
final class KmpTrace implements Kind {

    private static final Param<String> STOP = SearchRun.stop("end-of-text");

    @Override
    public String name() {
        return "kmp-trace";
    }

    @Override
    public List<Param<?>> params() {
        return List.of(Params.PATTERN, Params.TEXT, Convention.PARAM, STOP, Params.INDEX_BASE);
    }

    @Override
    public List<String> parts() {
        return List.of("table", "shifts", "compared", "comparisons", "matches", "delay");
    }

    @Override
    public void draw(Draw draw) {
        Word pattern = draw.word(Params.PATTERN, draw.byDifficulty(5, 7, 9), RandomWords.ABC, KmpTrace::startingOver);
        SearchRun.drawText(
                draw,
                pattern,
                draw.byDifficulty(15, 20, 25),
                RandomWords.alphabetFor(pattern),
                RandomWords.around(pattern, 10));
    }

    @Override
    public List<String> tellingParts() {
        return List.of("compared");
    }

    @Override
    public int mistakesToExpose() {
        return 3;
    }

    @Override
    public int hardSteps(Given given) {
        return key(SearchRun.of(given, STOP), given.get(Convention.PARAM))
                .rows()
                .size();
    }

    @Override
    public Problem pose(Given given) {
        SearchRun run = SearchRun.of(given, STOP);
        Convention convention = given.get(Convention.PARAM);
        Sliding sliding = run.sliding(run.stop() != Stop.LAST_SHIFT, false);
        Grid grid = FailureTable.of(run.pattern(), convention, run.base()).weighing(5);
        Trace key = key(run, convention);
        KmpSearch right = new KmpSearch(sliding, convention, grid, cells(grid.solved()));
        Function<Typed, KmpSearch> own = typed -> typed.isBlank() ? right : withOwnTable(right, typed, key);
        ShiftTable table = ShiftTable.of(key, own.andThen(KmpSearch::right))
                .mistake("rechecks-border", own.andThen(KmpSearch::rechecking))
                .mistake("forgets-border", own.andThen(KmpSearch::forgettingBorders))
                .confusion("neighbouring-cell", own.andThen(KmpSearch::readingTheNeighbour))
                .confusion("restarts-after-match", own.andThen(KmpSearch::restartingAfterAMatch))
                .mistake("every-shift", own.andThen(KmpSearch::tryingEveryShift));
        Problem problem = Problem.of(
                this,
                say("statement", run.pattern(), run.text(), convention.title()),
                grid,
                table.shifts(),
                table.compared(),
                SearchRun.comparisons(table),
                run.matches(table),
                delay(table));
        return run.noted(problem.noting(convention.definition(run.pattern())), sliding)
                .noting(say("convention", run.example("xxy"), run.example("xxxy"), run.base(), run.base() + 1));
    }

    /** A pattern that repeats its start and then breaks off, so that a mismatch has something to keep. */
    private static Word startingOver(Dice dice, int length, Word alphabet) {
        Word start = RandomWords.usingAll(dice, Math.min(length, dice.between(2, Math.max(2, length / 2))), alphabet);
        Word again = start.plus(start).plus(start).prefix(Math.min(length, start.length() + dice.between(2, 3)));
        int expected = start.at(again.length() % start.length());
        Word others = Word.ofSymbols(
                alphabet.symbols().filter(symbol -> symbol != expected).toArray());
        return again.plus(RandomWords.any(dice, 1, others.isEmpty() ? alphabet : others))
                .plus(RandomWords.any(dice, length, alphabet))
                .prefix(length);
    }

    private static Trace key(SearchRun run, Convention convention) {
        return Traces.morrisPratt(run.pattern(), run.text(), KmpSearch.next(run.pattern(), convention), run.stop());
    }

    /** Any table is followed, however wrong, except one filled in blindly that does away with most of the run. */
    private static KmpSearch withOwnTable(KmpSearch right, Typed typed, Trace key) {
        Grid grid = right.grid();
        KmpSearch own = new KmpSearch(right.sliding(), right.convention(), grid, cells(grid.read(typed)));
        return grid.isBlindFill(typed)
                        && 3 * own.right().run().rows().size() < key.rows().size()
                ? right
                : own;
    }

    private static List<Integer> cells(Table table) {
        return Arrays.stream(table.row(0)).boxed().toList();
    }

    private Entry<Integer> delay(ShiftTable table) {
        return Entry.number("delay", table.key().delay())
                .following(work -> table.read(work).delay())
                .worked(() -> busiest(table).stream().toList());
    }

    /** The rows that compare the first of the text symbols that are compared most. */
    private Optional<Step> busiest(ShiftTable table) {
        Sliding sliding = table.sliding();
        for (int position = 0; position < sliding.text().length(); position++) {
            List<Integer> only = List.of(position);
            List<Trace.Row> rows = table.key().rows().stream()
                    .filter(row -> row.positions().containsAll(only))
                    .map(row -> sliding.row(row.shift(), only))
                    .toList();
            if (!rows.isEmpty() && rows.size() == table.key().delay()) {
                return Optional.of(Step.of(say("step.delay", position + sliding.base(), rows.size()))
                        .showing(sliding.draw(rows)));
            }
        }
        return Optional.empty();
    }
}
