package org.tracesheet.kind.shared;

import java.util.function.IntPredicate;
import org.tracesheet.algorithm.Word;
import org.tracesheet.exercise.figure.Strip;
import org.tracesheet.language.Text;

/** One word slid along under another, as a teacher draws it. */
public final class Strips {

    private Strips() {}

    /** The lower word starts at {@code shift}; each of its symbols shows whether it equals the one above. */
    public static Strip under(Text upperName, Word upper, Text lowerName, Word lower, int shift) {
        return Strip.of(
                Strip.row(upperName, upper),
                Strip.row(
                        lowerName,
                        shift,
                        lower,
                        i -> shift + i >= upper.length()
                                ? Strip.Tone.FADED
                                : lower.at(i) == upper.at(shift + i) ? Strip.Tone.MATCH : Strip.Tone.MISMATCH));
    }

    /** The first {@code length} symbols of a word, moved along under it. */
    public static Strip itself(Word word, int length, int shift) {
        return under(Text.of("slide.word"), word, Text.of("slide.moved", shift), word.prefix(length), shift);
    }

    /** A word with the symbols at some positions picked out. */
    public static Strip picking(Word word, IntPredicate picked) {
        return Strip.of(
                Strip.row(Text.of("slide.word"), 0, word, i -> picked.test(i) ? Strip.Tone.MATCH : Strip.Tone.PLAIN));
    }
}
