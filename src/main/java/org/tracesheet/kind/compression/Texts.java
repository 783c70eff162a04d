package org.tracesheet.kind.compression;

import java.util.List;
import org.tracesheet.algorithm.Word;
import org.tracesheet.exercise.Dice;
import org.tracesheet.exercise.Param;
import org.tracesheet.exercise.Params;
import org.tracesheet.exercise.RandomWords;
import org.tracesheet.exercise.figure.Strip;
import org.tracesheet.language.Text;

/** The texts that the Lempel–Ziv kinds encode, and the drawing of a place in one. */
final class Texts {

    static final Param<Word> TEXT = Params.word("text", 1, 200);

    private Texts() {}

    /** A text that keeps repeating stretches of itself, near and far. */
    static Word repetitive(Dice dice, int length, Word alphabet) {
        Word text = RandomWords.any(dice, 2, alphabet);
        while (text.length() < length) {
            int back = dice.between(1, dice.chance(40) ? 2 : text.length());
            for (int copied = dice.between(2, 5); copied > 0; copied--) {
                text = text.plus(text.symbol(text.length() - back));
            }
            text = text.plus(RandomWords.any(dice, 1, alphabet));
        }
        return text.prefix(length);
    }

    /** The text, faded before {@code from}, with the symbols from {@code start} to {@code end} picked out. */
    static Strip.Row reading(Word text, int from, int start, int end) {
        return Strip.row(
                Text.verbatim("T"),
                0,
                text,
                i -> i < from ? Strip.Tone.FADED : i >= start && i < end ? Strip.Tone.MATCH : Strip.Tone.PLAIN);
    }

    static int length(List<Word> phrases) {
        return phrases.stream().mapToInt(Word::length).sum();
    }
}
