package org.tracesheet.kind.understanding;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.tracesheet.algorithm.Borders;
import org.tracesheet.algorithm.Search;
import org.tracesheet.algorithm.Stop;
import org.tracesheet.algorithm.Trace;
import org.tracesheet.algorithm.Traces;
import org.tracesheet.algorithm.Word;
import org.tracesheet.exercise.Draw;
import org.tracesheet.exercise.Given;
import org.tracesheet.exercise.figure.Strip;
import org.tracesheet.exercise.marking.Step;
import org.tracesheet.exercise.param.Param;
import org.tracesheet.exercise.param.Params;
import org.tracesheet.exercise.random.RandomWords;
import org.tracesheet.exercise.random.WordMaker;
import org.tracesheet.kind.shared.Strips;
import org.tracesheet.kind.shared.WordMakers;
import org.tracesheet.language.BadInputException;
import org.tracesheet.language.Text;

/** A text of this length on which naive search for the pattern makes this many comparisons. */
record ComparisonsGoal(Word pattern, int length, int comparisons) implements Goal {

    private static final int MAX_TEXT_LENGTH = 30;

    static final Param<Word> PATTERN = Params.word("pattern", 1, 10).optional();
    private static final Param<Integer> LENGTH =
            Params.number("length", 1, MAX_TEXT_LENGTH).optional();
    private static final Param<Integer> COMPARISONS =
            Params.number("comparisons", 1, 1_000).optional();
    static final GoalType TYPE = new GoalType(
            "comparisons", List.of(PATTERN, LENGTH, COMPARISONS), ComparisonsGoal::draw, ComparisonsGoal::of);

    private static void draw(Draw draw) {
        Word pattern = WordMakers.drawOnFewLetters(draw, PATTERN, draw.byDifficulty(3, 4, 5), 2, RandomWords::bordered);
        int length = draw.value(LENGTH, () -> 2 * pattern.length() + 2);
        if (length >= pattern.length()) {
            WordMaker maker = RandomWords.around(pattern, 40);
            Supplier<Word> text = () -> maker.make(draw.random(), length, RandomWords.alphabetFor(pattern));
            draw.value(COMPARISONS, () -> search(pattern, text.get()).comparisons());
        }
    }

    private static ComparisonsGoal of(Given given) {
        if (given.get(LENGTH) < given.get(PATTERN).length()) {
            throw new BadInputException("construct.comparisons.too-short");
        }
        return new ComparisonsGoal(given.get(PATTERN), given.get(LENGTH), given.get(COMPARISONS));
    }

    @Override
    public Text statement() {
        return Text.of("construct.comparisons.statement", length, pattern, comparisons);
    }

    @Override
    public Text convention() {
        Word example = WordMakers.example("xy", pattern);
        return Text.of("construct.comparisons.convention", example, WordMakers.example("xxzy", pattern));
    }

    @Override
    public Word witness() {
        Word lowerCase = Word.of(pattern.toString().toLowerCase(Locale.ROOT));
        int unused = 'z';
        while (lowerCase.indexOf(unused) >= 0) {
            unused--;
        }
        return finish(Word.EMPTY, comparisons, pattern.alphabet().plus(Word.ofSymbols(unused)), new HashSet<>())
                .orElseThrow(() -> new BadInputException("construct.comparisons.impossible", length, comparisons));
    }

    /**
     * Extends a text until it has used up the comparisons. What the rest can cost depends only on how much of the
     * pattern the text ends with, so each such situation is tried once and the search is polynomial.
     */
    private Optional<Word> finish(Word text, int left, Word symbols, Set<List<Integer>> tried) {
        if (text.length() == length) {
            return left == 0 ? Optional.of(text) : Optional.empty();
        }
        int matched = Search.overlap(pattern, text);
        int shiftsToCome = Math.max(0, length - pattern.length() + 1 - text.length());
        if (left < shiftsToCome || !tried.add(List.of(text.length(), matched, left))) {
            return Optional.empty();
        }
        // The next symbol is compared once for each shift that still matches.
        int cost = (int) Stream.concat(Stream.of(matched), Borders.chain(pattern.prefix(matched)).stream())
                .filter(k -> k < pattern.length() && text.length() - k <= length - pattern.length())
                .count();
        for (int i = 0; i < symbols.length(); i++) {
            Optional<Word> whole = finish(text.plus(symbols.symbol(i)), left - cost, symbols, tried);
            if (whole.isPresent()) {
                return whole;
            }
        }
        return Optional.empty();
    }

    @Override
    public Optional<Text> objection(Word word) {
        Trace trace = search(pattern, word);
        return trace.comparisons() == comparisons
                ? Optional.empty()
                : Optional.of(Text.of("construct.comparisons.differ", trace.comparisons(), trace.compared()));
    }

    @Override
    public List<Step> steps(Word witness) {
        Trace trace = search(pattern, witness);
        int shifts = trace.rows().size();
        List<Strip.WordRow> rows = new ArrayList<>(List.of(Strip.row(Text.verbatim("T"), witness)));
        for (Trace.Row row : trace.rows()) {
            Word compared = pattern.prefix(row.positions().size());
            Text count = Text.verbatim(compared.length());
            Strip pair = Strips.under(count, witness, count, compared, row.shift());
            rows.add(pair.rows().get(1));
        }
        Text idea = Text.of("construct.comparisons.step.idea", shifts, comparisons - shifts);
        Text done = Text.of("construct.comparisons.step.done", witness, trace.compared(), comparisons);
        return List.of(Step.of(idea), Step.of(done).withFigure(new Strip(null, rows)));
    }

    @Override
    public int hardSteps() {
        return comparisons;
    }

    private static Trace search(Word pattern, Word text) {
        return Traces.naive(pattern, text, Stop.LAST_SHIFT);
    }
}
