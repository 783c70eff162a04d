package org.tracesheet.kind.prefix;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.tracesheet.algorithm.Word;
import org.tracesheet.exercise.Draw;
import org.tracesheet.exercise.Given;
import org.tracesheet.exercise.Kind;
import org.tracesheet.exercise.Problem;
import org.tracesheet.exercise.figure.Strip;
import org.tracesheet.exercise.marking.Step;
import org.tracesheet.exercise.param.Param;
import org.tracesheet.exercise.param.Params;
import org.tracesheet.exercise.random.RandomWords;
import org.tracesheet.exercise.random.WordMaker;
import org.tracesheet.exercise.shape.grid.Grid;
import org.tracesheet.exercise.shape.grid.GridValues;
import org.tracesheet.exercise.shape.line.ItemSet;
import org.tracesheet.kind.shared.Occurrences;
import org.tracesheet.kind.shared.Strips;
import org.tracesheet.kind.shared.WordMakers;
import org.tracesheet.language.Text;

/** Find a pattern in a text from the prefix function or the Z values of the two joined together. */
public final class ConcatenationSearchKind extends Kind {

    private static final Param<Word> TEXT = Params.word("text", 1, 100);
    private static final Param<String> METHOD = Params.oneOf("method", List.of("pi", "z"));

    /** The joined word S: pattern and text, with a separator between them unless Z values are used. */
    private record JoinedWord(Word pattern, Word text, boolean byZ, int base) {

        Word separator() {
            return Word.ofSymbols(IntStream.concat("#$".chars(), IntStream.iterate('①', symbol -> symbol + 1))
                    .filter(symbol -> pattern.indexOf(symbol) < 0 && text.indexOf(symbol) < 0)
                    .limit(1)
                    .toArray());
        }

        Word word() {
            return pattern.plus(byZ ? Word.EMPTY : separator()).plus(text);
        }

        /** How far beyond its shift lies the cell that reveals an occurrence. */
        int lead() {
            return byZ ? pattern.length() : 2 * pattern.length();
        }

        List<Integer> shifts(GridValues table, IntPredicate revealsOccurrence) {
            return IntStream.range(lead(), table.columns())
                    .filter(i -> revealsOccurrence.test(table.at(0, i)))
                    .mapToObj(i -> i - lead() + base)
                    .toList();
        }
    }

    public ConcatenationSearchKind() {
        super(
                "concatenation-search",
                List.of(Params.PATTERN, TEXT, METHOD, Params.INDEX_BASE),
                List.of("table", "shifts"));
        setMistakesToExpose(5); // Any occurrence exposes the three that only miscount a shift.
    }

    @Override
    public void draw(Draw draw) {
        Word alphabet = draw.find(TEXT).map(RandomWords::alphabetFor).orElse(WordMakers.POOL);
        WordMaker maker = WordMakers.onFewLetters(2, RandomWords::periodic);
        Word pattern = draw.word(Params.PATTERN, draw.byDifficulty(3, 4, 5), alphabet, maker);
        int length = Math.min(100, 3 * pattern.length() + 1);
        draw.word(TEXT, length, RandomWords.alphabetFor(pattern), RandomWords.around(pattern, 55));
    }

    @Override
    public Problem pose(Given given) {
        Word pattern = given.get(Params.PATTERN);
        String method = given.get(METHOD);
        int m = pattern.length();
        JoinedWord joined = new JoinedWord(pattern, given.get(TEXT), method.equals("z"), given.get(Params.INDEX_BASE));
        ZTable z = new ZTable(joined.word(), joined.base());
        Grid table =
                joined.byZ() ? z.grid() : new FailureTable("S", joined.word(), TableConvention.PI).grid(joined.base());
        Occurrences occurrences = new Occurrences(pattern, joined.text(), joined.base());
        Occurrences inJoinedWord = new Occurrences(pattern, joined.text(), joined.base() + joined.lead());
        ItemSet<Integer> shifts = occurrences
                .part("shifts")
                .carriedFrom(work -> joined.shifts(table.read(work), value -> joined.byZ() ? value >= m : value == m))
                .mistake("positions-in-joined-word", inJoinedWord.shifts())
                .minorMistake("exactly-the-length", joined.shifts(table.solved(), value -> value == m))
                .withSteps(() -> steps(joined, table, occurrences.shifts(), method));
        Text statement = say("statement." + method, pattern, joined.text(), joined.word(), joined.separator());
        Text definition = joined.byZ() ? z.definition() : say("definition", WordMakers.example("xyxy", joined.word()));
        return Problem.of(this, statement, table, shifts)
                .withConvention(definition)
                .withConvention(occurrences.convention())
                .withHardSteps(occurrences.shifts().size());
    }

    private List<Step> steps(JoinedWord joined, Grid table, List<Integer> shifts, String method) {
        int m = joined.pattern().length();
        List<Step> steps = new ArrayList<>();
        for (int shift : shifts) {
            int start = shift - joined.base();
            Strip figure = Strips.patternUnderText(joined.text(), joined.pattern(), start);
            steps.add(step("step." + method, shift + joined.lead(), m, joined.lead(), shift)
                    .highlighting(List.of(table.layout().field(0, start + joined.lead())))
                    .withFigure(figure.numberedFrom(joined.base())));
        }
        steps.add(step(shifts.isEmpty() ? "step.none" : "step.all", m, shifts));
        return steps;
    }
}
