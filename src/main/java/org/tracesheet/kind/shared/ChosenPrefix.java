package org.tracesheet.kind.shared;

import java.util.List;
import java.util.Optional;
import org.tracesheet.algorithm.Borders;
import org.tracesheet.algorithm.Word;
import org.tracesheet.exercise.Draw;
import org.tracesheet.exercise.Given;
import org.tracesheet.exercise.figure.Strip;
import org.tracesheet.exercise.param.Param;
import org.tracesheet.exercise.param.Params;
import org.tracesheet.exercise.random.RandomWords;
import org.tracesheet.exercise.random.WordMaker;
import org.tracesheet.language.BadInputException;
import org.tracesheet.language.Text;

/** A pattern and the length of one of its prefixes, for the kinds that ask about that prefix's borders. */
public record ChosenPrefix(Word pattern, int length) {

    public static final Param<Integer> LENGTH = Params.number("length", 1, Params.MAX_PATTERN_LENGTH);

    /** How many symbols of a generated pattern come after the prefix. */
    private static final int REST = 2;

    public static ChosenPrefix of(Given given) {
        Word pattern = given.get(Params.PATTERN);
        int length = given.get(LENGTH);
        if (length > pattern.length()) {
            throw new BadInputException("prefix.too-long", length, pattern.length());
        }
        return new ChosenPrefix(pattern, length);
    }

    public static void draw(Draw draw) {
        boolean patternIsFixed = draw.find(Params.PATTERN).isPresent();
        Optional<Integer> fixedLength = draw.find(LENGTH);
        WordMaker maker = (random, length, alphabet) -> {
            int prefix = Math.min(length, fixedLength.orElse(Math.max(1, length - REST)));
            return WordMakers.withBorders(draw.byDifficulty(2, 3, 4))
                    .make(random, prefix, alphabet)
                    .plus(RandomWords.any(random, length - prefix, alphabet));
        };
        int wanted = Math.min(Params.MAX_PATTERN_LENGTH, fixedLength.orElse(draw.byDifficulty(9, 13, 18)) + REST);
        int length = WordMakers.drawOnFewLetters(draw, Params.PATTERN, wanted, 3, maker)
                .length();
        int usual = Math.max(1, length - REST);
        draw.number(LENGTH, patternIsFixed ? 1 : usual, patternIsFixed ? length : usual);
    }

    public Word word() {
        return pattern.prefix(length);
    }

    /** The lengths of all the prefix's borders, longest first, down to 0. */
    public List<Integer> borders() {
        return Borders.chain(word());
    }

    public Strip figure() {
        return Strip.of(
                Strip.row(Text.verbatim("P"), 0, pattern, i -> i < length ? Strip.Tone.PLAIN : Strip.Tone.FADED));
    }
}
