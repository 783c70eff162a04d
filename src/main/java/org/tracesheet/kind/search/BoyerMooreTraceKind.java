package org.tracesheet.kind.search;

import java.util.List;
import org.tracesheet.algorithm.ShiftTables;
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
import org.tracesheet.exercise.random.SeededRandom;
import org.tracesheet.exercise.shape.grid.GridFigure;
import org.tracesheet.exercise.shape.trace.ShiftTable;

/** Trace Boyer–Moore, with both of its tables in view. */
final class BoyerMooreTraceKind implements Kind {

    private static final Param<String> STOP = TracedSearch.stop("last-shift");
    private static final Word SYMBOLS = Word.of("abcd");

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

    /** Stray symbols let the bad-character rule win, and the pattern's suffixes let the good-suffix rule win. */
    @Override
    public void draw(Draw draw) {
        Word pattern = draw.word(
                Params.PATTERN,
                draw.byDifficulty(4, 5, 6),
                SYMBOLS,
                RandomWords.onFewSymbols(3, RandomWords::usingAll));
        boolean usual = SYMBOLS.plus(pattern).alphabet().equals(SYMBOLS);
        TracedSearch.drawText(
                draw,
                pattern,
                draw.byDifficulty(19, 24, 30),
                usual ? SYMBOLS : RandomWords.alphabetFor(pattern),
                (random, length, alphabet) -> meeting(pattern, random, length, alphabet));
    }

    /** Ends the pattern's window with one of its suffixes about half the time, wherever the search comes to stand. */
    private static Word meeting(Word pattern, SeededRandom random, int length, Word alphabet) {
        int[] text = RandomWords.any(random, length, alphabet).symbols().toArray();
        int m = pattern.length();
        int[] good = ShiftTables.goodSuffix(pattern);
        int[] last = ShiftTables.lastOccurrence(pattern, alphabet);
        for (int shift = 0, move = m; shift + m <= length; shift += move) {
            int planted = random.chance(50) ? Math.min(move, random.between(1, 3)) : 0;
            int j = m - 1;
            for (;
                    j >= 0
                            && (text[shift + j] == pattern.at(j)
                                    || (m - j <= planted && alphabet.indexOf(pattern.at(j)) >= 0));
                    j--) {
                text[shift + j] = pattern.at(j);
            }
            move = j < 0 ? good[0] : Math.max(good[j], j - last[alphabet.indexOf(text[shift + j])]);
        }
        return Word.ofSymbols(text);
    }

    @Override
    public List<String> diagnosticParts() {
        return List.of("compared");
    }

    @Override
    public int mistakesToExpose() {
        return 4;
    }

    @Override
    public int hardSteps(Given given) {
        return key(TracedSearch.of(given, STOP)).rows().size();
    }

    @Override
    public Problem pose(Given given) {
        TracedSearch run = TracedSearch.of(given, STOP);
        BoyerMooreRules search = new BoyerMooreRules(run.sliding(false, true));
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
                        TracedSearch.comparisons(table),
                        run.matches(table))
                .withFigure(GridFigure.solved(say("last"), search.lastTable()))
                .withFigure(GridFigure.solved(say("good"), search.goodTable()));
        return run.noted(problem, table.sliding())
                .withConvention(say("convention", run.example("xy"), run.example("yyxy"), run.base(), run.base() + 2));
    }

    private static Trace key(TracedSearch run) {
        return Traces.boyerMoore(run.pattern(), run.text(), run.stop());
    }
}
