package org.tracesheet.kind.search;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.tracesheet.algorithm.ShiftTables;
import org.tracesheet.algorithm.Word;
import org.tracesheet.exercise.Draw;
import org.tracesheet.exercise.Given;
import org.tracesheet.exercise.Kind;
import org.tracesheet.exercise.Problem;
import org.tracesheet.exercise.figure.Strip;
import org.tracesheet.exercise.marking.Verdict;
import org.tracesheet.exercise.notation.Numerals;
import org.tracesheet.exercise.param.Param;
import org.tracesheet.exercise.param.Params;
import org.tracesheet.exercise.random.RandomWords;
import org.tracesheet.exercise.random.SeededRandom;
import org.tracesheet.exercise.shape.grid.Axis;
import org.tracesheet.exercise.shape.grid.Grid;
import org.tracesheet.kind.shared.SharedParams;
import org.tracesheet.kind.shared.Strips;
import org.tracesheet.kind.shared.WordMakers;
import org.tracesheet.language.Text;

/** Fill in the bad-character table of Boyer–Moore, or Horspool's table of shifts. */
public final class BadCharacterKind extends Kind {

    private static final Param<String> CONVENTION = Params.oneOf("convention", List.of("last-occurrence", "horspool"));

    public BadCharacterKind() {
        super(
                "bad-character",
                List.of(Params.PATTERN, SharedParams.ALPHABET, CONVENTION, Params.INDEX_BASE),
                List.of("table"));
    }

    @Override
    public void draw(Draw draw) {
        if (draw.find(Params.PATTERN).isEmpty()) {
            Word usual = Word.of(draw.byDifficulty("abcde", "abcdef", "abcdefgh"));
            Word offered = draw.find(SharedParams.ALPHABET).orElse(usual);
            Word pattern = draw.word(Params.PATTERN, draw.byDifficulty(7, 10, 14), offered, BadCharacterKind::sparse);
            draw.value(SharedParams.ALPHABET, () -> offered.plus(pattern).alphabet());
        }
    }

    /**
     * A word that leaves out a third of the alphabet, as the cells of absent symbols are the ones students get wrong.
     */
    private static Word sparse(SeededRandom random, int length, Word alphabet) {
        int absent = alphabet.length() < 3 ? 0 : (alphabet.length() + 1) / 3;
        List<Integer> symbols = random.shuffled(alphabet.symbols().boxed().toList());
        int[] used = symbols.stream().skip(absent).mapToInt(Integer::intValue).toArray();
        return RandomWords.any(random, length, Word.ofSymbols(used));
    }

    @Override
    public Problem pose(Given given) {
        Word pattern = given.get(Params.PATTERN);
        Word alphabet = SharedParams.alphabet(given, pattern, "dfa.outside-alphabet");
        int base = given.get(Params.INDEX_BASE);
        String convention = given.get(CONVENTION);
        boolean horspool = convention.equals("horspool");
        Word example = WordMakers.example("xyxz", pattern);
        Grid table = horspool ? horspool(pattern, alphabet, base) : lastOccurrence(pattern, alphabet, base);
        Word symbols = example.alphabet().plus(Word.of("w"));
        String values = Arrays.stream(horspool ? ShiftTables.horspool(example, symbols) : last(example, symbols, base))
                .mapToObj(Numerals::show)
                .collect(Collectors.joining(" "));

        long repeated = alphabet.symbols()
                .filter(symbol -> WordMakers.count(pattern, symbol) > 1)
                .count();
        return Problem.of(this, say("statement." + convention, pattern), table)
                .withConvention(
                        say("convention." + convention, base, Numerals.show(base - 1), example, symbols, values))
                .withFigure(Strips.labelled("P", pattern).numberedFrom(base))
                .withHardSteps(repeated);
    }

    /** The table of last occurrences without its rule, which {@code boyer-moore-trace} shows too. */
    static Grid table(String name, Word pattern, Word alphabet, int base) {
        return Grid.row(name, Text.verbatim("last[c]"), last(pattern, alphabet, base))
                .headed(Axis.symbols(Text.verbatim("c"), alphabet));
    }

    private static int[] last(Word pattern, Word alphabet, int base) {
        return Arrays.stream(ShiftTables.lastOccurrence(pattern, alphabet))
                .map(position -> position + base)
                .toArray();
    }

    private Grid lastOccurrence(Word pattern, Word alphabet, int base) {
        int[] last = ShiftTables.lastOccurrence(pattern, alphabet);
        int[] shifts = ShiftTables.horspool(pattern, alphabet);
        return table("table", pattern, alphabet, base)
                .rule(cell -> last[cell.column()] + base)
                .mistake("first-occurrence", cell -> pattern.indexOf(alphabet.at(cell.column())) + base)
                .mistake("off-by-one", cell -> last[cell.column()] + 1 - base)
                .mistake("absent-symbol", cell -> last[cell.column()] < 0 ? -base : last[cell.column()] + base)
                .minorMistake(Verdict.Diagnosis.of("other-table"), cell -> shifts[cell.column()])
                .explainedBy(cell -> say(
                        last[cell.column()] < 0 ? "step.absent" : "step.last",
                        alphabet.symbol(cell.column()),
                        Numerals.show(last[cell.column()] + base)))
                .illustratedBy(cell -> pointing(pattern, last[cell.column()], base));
    }

    private Grid horspool(Word pattern, Word alphabet, int base) {
        int end = pattern.length() - 1;
        int[] last = ShiftTables.lastOccurrence(pattern, alphabet);
        int[] shifts = ShiftTables.horspool(pattern, alphabet);
        return Grid.row("table", Text.verbatim("shift[c]"), shifts)
                .headed(Axis.symbols(Text.verbatim("c"), alphabet))
                .rule(cell -> shifts[cell.column()])
                .mistake("counts-last-symbol", cell -> end - last[cell.column()])
                .mistake("first-occurrence", cell -> end - pattern.prefix(end).indexOf(alphabet.at(cell.column())))
                .mistake("absent-symbol", cell -> Math.min(end, shifts[cell.column()]))
                .minorMistake(Verdict.Diagnosis.of("other-table"), cell -> last[cell.column()] + base)
                .explainedBy(cell -> say(
                        shifts[cell.column()] > end ? "step.whole-length" : "step.distance",
                        alphabet.symbol(cell.column()),
                        shifts[cell.column()],
                        end - shifts[cell.column()] + base))
                .illustratedBy(cell -> pointing(pattern, end - shifts[cell.column()], base));
    }

    private static Strip pointing(Word pattern, int at, int base) {
        return Strip.of(Strip.row(Text.verbatim("P"), 0, pattern, j -> j == at ? Strip.Tone.MATCH : Strip.Tone.FADED))
                .numberedFrom(base);
    }
}
