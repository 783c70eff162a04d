package org.tracesheet.kind.compression;

import java.util.List;
import java.util.function.IntFunction;
import org.tracesheet.algorithm.Word;
import org.tracesheet.exercise.Draw;
import org.tracesheet.exercise.figure.Strip;
import org.tracesheet.exercise.param.Param;
import org.tracesheet.exercise.param.Params;
import org.tracesheet.exercise.random.RandomWords;
import org.tracesheet.exercise.random.SeededRandom;
import org.tracesheet.kind.shared.WordMakers;
import org.tracesheet.language.Text;

/** Generates the texts that the Lempel–Ziv kinds encode, and shows how far one has been read. */
final class LzTexts {

    static final Param<Word> TEXT = Params.word("text", 1, 200);

    private LzTexts() {}

    static void draw(Draw draw, int length, Word alphabet) {
        draw.word(TEXT, length, alphabet, WordMakers.varied(LzTexts::repetitive));
    }

    /** A text that keeps repeating stretches of itself, near and far. */
    private static Word repetitive(SeededRandom random, int length, Word alphabet) {
        Word text = RandomWords.any(random, 2, alphabet);
        while (text.length() < length) {
            int back = random.between(1, random.chance(40) ? 2 : text.length());
            for (int copied = random.between(2, 5); copied > 0; copied--) {
                text = text.plus(text.symbol(text.length() - back));
            }
            text = text.plus(RandomWords.any(random, 1, alphabet));
        }
        return text.prefix(length);
    }

    /** The text, faded before {@code from}, with the symbols from {@code start} to {@code end} picked out. */
    static Strip.WordRow reading(Word text, int from, int start, int end) {
        IntFunction<Strip.Tone> tone =
                i -> i < from ? Strip.Tone.FADED : i >= start && i < end ? Strip.Tone.MATCH : Strip.Tone.PLAIN;
        return Strip.row(Text.verbatim("T"), 0, text, tone);
    }

    static int length(List<Word> phrases) {
        return phrases.stream().mapToInt(Word::length).sum();
    }
}
