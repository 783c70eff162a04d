package org.tracesheet.kind.shared;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;
import org.tracesheet.algorithm.Word;
import org.tracesheet.exercise.figure.Strip;
import org.tracesheet.language.Text;

/** The figures of words in aligned rows that several kinds show. */
public final class Strips {

    private Strips() {}

    /** One word, with the letter that the statement calls it by. */
    public static Strip labelled(String letter, Word word) {
        return Strip.of(Strip.row(Text.verbatim(letter), word));
    }

    /** The lower word starts at {@code shift}; each of its symbols shows whether it equals the one above. */
    public static Strip under(Text upperName, Word upper, Text lowerName, Word lower, int shift) {
        IntFunction<Strip.Tone> tone = i -> shift + i >= upper.length()
                ? Strip.Tone.FADED
                : lower.at(i) == upper.at(shift + i) ? Strip.Tone.MATCH : Strip.Tone.MISMATCH;
        return Strip.of(Strip.row(upperName, upper), Strip.row(lowerName, shift, lower, tone));
    }

    public static Strip patternUnderText(Word text, Word pattern, int shift) {
        return under(Text.verbatim("T"), text, Text.verbatim("P"), pattern, shift);
    }

    /** The first {@code length} symbols of a word, moved along under it. */
    public static Strip underItself(Word word, int length, int shift) {
        return under(Text.of("slide.word"), word, Text.of("slide.moved", shift), word.prefix(length), shift);
    }

    /** A word, and under it some of its substrings, each starting in the column that {@code start} gives. */
    public static Strip substringsUnder(Word word, List<Word> substrings, ToIntFunction<Word> start) {
        List<Strip.WordRow> rows = new ArrayList<>(List.of(Strip.row(Text.of("slide.word"), word)));
        for (Word item : substrings) {
            rows.add(Strip.row(Text.verbatim(""), start.applyAsInt(item), item, i -> Strip.Tone.MATCH));
        }
        return new Strip(null, rows);
    }

    /** A word with the symbols at some positions picked out. */
    public static Strip picking(Word word, IntPredicate picked) {
        return Strip.of(
                Strip.row(Text.of("slide.word"), 0, word, i -> picked.test(i) ? Strip.Tone.MATCH : Strip.Tone.PLAIN));
    }
}
