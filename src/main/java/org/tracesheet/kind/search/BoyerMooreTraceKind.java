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
import org.tracesheet.exercise.random.WordMaker;
import org.tracesheet.exercise.shape.grid.GridFigure;
import org.tracesheet.exercise.shape.line.SingleValue;
import org.tracesheet.exercise.shape.trace.ShiftTable;
import org.tracesheet.language.Text;

/** Trace Boyer–Moore, with both of its tables in view. */
public final class BoyerMooreTraceKind extends Kind {

    private static final Param<String> STOP = TracedSearch.stop("last-shift");
    private static final Word SYMBOLS = Word.of("abcd");

    public BoyerMooreTraceKind() {
        super(
                "boyer-moore-trace",
                List.of(Params.PATTERN, Params.TEXT, STOP, Params.INDEX_BASE),
                List.of("shifts", "compared", "comparisons", "matches"));
        setMistakesToExpose(4, "compared");
    }

    /**
     * The text gets symbols that the pattern lacks, where the bad-character rule wins, and suffixes of the pattern,
     * where the good-suffix rule wins.
     */
    @Override
    public void draw(Draw draw) {
        WordMaker maker = RandomWords.onFewSymbols(3, RandomWords::usingAll);
        Word pattern = draw.word(Params.PATTERN, draw.byDifficulty(4, 5, 6), SYMBOLS, maker);
        Word symbols = SYMBOLS.plus(pattern).alphabet().equals(SYMBOLS) ? SYMBOLS : RandomWords.alphabetFor(pattern);
        WordMaker filler = (random, length, alphabet) -> withSuffixes(pattern, random, length, alphabet);
        TracedSearch.drawText(draw, pattern, draw.byDifficulty(19, 24, 30), symbols, filler);
    }

    /** A random text. The search is run over it, and at about half of its shifts a suffix of the pattern is planted. */
    private static Word withSuffixes(Word pattern, SeededRandom random, int length, Word alphabet) {
        int[] text = RandomWords.any(random, length, alphabet).symbols().toArray();
        int m = pattern.length();
        int[] good = ShiftTables.goodSuffix(pattern);
        int[] last = ShiftTables.lastOccurrence(pattern, alphabet);
        for (int shift = 0, move = m; shift + m <= length; shift += move) {
            int planted = random.chance(50) ? Math.min(move, random.between(1, 3)) : 0;
            int j = m - 1;
            while (j >= 0
                    && (text[shift + j] == pattern.at(j)
                            || (m - j <= planted && alphabet.indexOf(pattern.at(j)) >= 0))) {
                text[shift + j] = pattern.at(j);
                j--;
            }
            move = j < 0 ? good[0] : Math.max(good[j], j - last[alphabet.indexOf(text[shift + j])]);
        }
        return Word.ofSymbols(text);
    }

    @Override
    public Problem pose(Given given) {
        TracedSearch run = TracedSearch.of(given, STOP);
        BoyerMooreRules rules = new BoyerMooreRules(run.sliding(false, true));
        Trace key = Traces.boyerMoore(run.pattern(), run.text(), run.stop());
        ShiftTable table = ShiftTable.of(key, typed -> rules.taking(Math::max))
                .mistake("bad-character-only", typed -> rules.taking((bad, good) -> Math.max(1, bad)))
                .mistake("good-suffix-only", typed -> rules.taking((bad, good) -> good))
                .mistake("smaller-shift", typed -> rules.taking((bad, good) -> Math.max(1, Math.min(bad, good))))
                .mistake("left-to-right", typed -> rules.comparingFromTheLeft());
        Text statement = say("statement", run.pattern(), run.text());
        SingleValue<Integer> comparisons = TracedSearch.comparisons(table);
        Problem problem = Problem.of(this, statement, table.shifts(), table.compared(), comparisons, run.matches(table))
                .withFigure(GridFigure.solved(say("last"), rules.lastTable()))
                .withFigure(GridFigure.solved(say("good"), rules.goodTable()));
        return run.withNotes(problem, table.sliding())
                .withConvention(say("convention", run.example("xy"), run.example("yyxy"), run.base(), run.base() + 2))
                .withHardSteps(key.rows().size());
    }
}
