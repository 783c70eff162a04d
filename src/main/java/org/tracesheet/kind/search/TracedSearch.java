package org.tracesheet.kind.search;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tracesheet.algorithm.Stop;
import org.tracesheet.algorithm.Trace;
import org.tracesheet.algorithm.Word;
import org.tracesheet.exercise.Draw;
import org.tracesheet.exercise.Given;
import org.tracesheet.exercise.Problem;
import org.tracesheet.exercise.marking.Step;
import org.tracesheet.exercise.param.Param;
import org.tracesheet.exercise.param.Params;
import org.tracesheet.exercise.random.WordMaker;
import org.tracesheet.exercise.shape.line.ItemSet;
import org.tracesheet.exercise.shape.line.SingleValue;
import org.tracesheet.exercise.shape.trace.ShiftTable;
import org.tracesheet.exercise.shape.trace.SlidingPattern;
import org.tracesheet.kind.shared.Occurrences;
import org.tracesheet.language.Text;

/** The givens of a kind that traces a search, and the notes and parts that all such kinds have. */
record TracedSearch(Word pattern, Word text, Stop stop, int base) {

    private static final List<String> STOPS = List.of("end-of-text", "last-shift", "first-match");

    /** The given that says when the search ends. Each kind has its own default. */
    static Param<String> stop(String byDefault) {
        Stream<String> defaultFirst = Stream.concat(Stream.of(byDefault), STOPS.stream());
        return Params.oneOf("stop", defaultFirst.distinct().toList());
    }

    static TracedSearch of(Given given, Param<String> stop) {
        Stop when = Stop.valueOf(given.get(stop).toUpperCase(Locale.ROOT).replace('-', '_'));
        return new TracedSearch(given.get(Params.PATTERN), given.get(Params.TEXT), when, given.get(Params.INDEX_BASE));
    }

    /**
     * Draws a text with {@code filler}, and plants the pattern in its second half: late enough that a search that stops
     * at the first match still has work to do.
     */
    static void drawText(Draw draw, Word pattern, int length, Word symbols, WordMaker filler) {
        int least = Math.min(Params.MAX_TEXT_LENGTH, Math.max(length, 5 * pattern.length() / 2));
        draw.word(Params.TEXT, least, symbols, (random, size, alphabet) -> {
            Word text = filler.make(random, size, alphabet);
            int room = size - pattern.length();
            if (room < 0 || pattern.symbols().anyMatch(symbol -> alphabet.indexOf(symbol) < 0)) {
                return text;
            }
            int shift = random.between(room / 2, room);
            return text.prefix(shift).plus(pattern).plus(text.suffix(room - shift));
        });
    }

    /** {@code overhangs} says whether the search goes on once the pattern sticks out past the text. */
    SlidingPattern sliding(boolean overhangs, boolean leftwards) {
        int lastShift = text.length() - (overhangs ? 1 : pattern.length());
        return new SlidingPattern(pattern, text, lastShift, stop == Stop.FIRST_MATCH, leftwards, base);
    }

    /** Adds a paragraph on where the search stops, and a note on how to count. */
    Problem withNotes(Problem problem, SlidingPattern sliding) {
        boolean overhangs = sliding.lastShift() > text.length() - pattern.length();
        Text end = Text.of(overhangs ? "search.stop.end-of-text" : "search.stop.last-shift");
        return problem.withParagraph(stop == Stop.FIRST_MATCH ? Text.of("search.stop.first-match", end) : end)
                .withConvention(Text.of("search.convention", base));
    }

    /** A word for a convention's example, spelt in x and y unless the pattern has both. */
    Word example(String word) {
        boolean taken = pattern.indexOf('x') >= 0 && pattern.indexOf('y') >= 0;
        return Word.of(taken ? word.replace('x', 'p').replace('y', 'q') : word);
    }

    static SingleValue<Integer> comparisons(ShiftTable table) {
        Trace key = table.key();
        String sum = key.compared().stream().map(String::valueOf).collect(Collectors.joining(" + "));
        return SingleValue.number("comparisons", key.comparisons())
                .carriedFrom(work -> table.read(work).comparisons())
                .withSteps(() -> List.of(
                        Step.of(Text.of("search.step.comparisons", sum.isEmpty() ? "0" : sum, key.comparisons()))));
    }

    ItemSet<Integer> matches(ShiftTable table) {
        Occurrences occurrences = new Occurrences(pattern, text, base);
        List<Integer> matches =
                table.key().matches().stream().map(shift -> shift + base).toList();
        return occurrences
                .part("matches", matches)
                .withWeight(1)
                .carriedFrom(work -> table.read(work).rows().stream()
                        .filter(row -> table.sliding().endsInAMatch(row.shift(), row.positions()))
                        .map(row -> row.shift() + base)
                        .toList())
                .withSteps(() -> List.of(Step.of(
                        Text.of(matches.isEmpty() ? "search.step.no-matches" : "search.step.matches", matches))));
    }
}
