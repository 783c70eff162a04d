package org.tracesheet.exercise.figure;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tracesheet.algorithm.Word;
import org.tracesheet.language.Text;

/**
 * Words in aligned columns: a text with its positions, a pattern sliding under it, an alignment.
 *
 * @param ruler the number above the first column, if the columns are numbered
 */
public record Strip(@Nullable Integer ruler, List<WordRow> rows) implements Figure {

    /** How a symbol is drawn: as not involved in the step, or as compared in it. */
    public enum Tone {
        PLAIN,
        FADED,
        MATCH,
        MISMATCH
    }

    /** One symbol; the empty word is a gap. */
    public record Glyph(Word symbol, Tone tone) {}

    /** A word that starts in column {@code offset}. */
    public record WordRow(Text label, int offset, List<Glyph> glyphs) {}

    public static Strip of(WordRow... rows) {
        return new Strip(null, List.of(rows));
    }

    public Strip numberedFrom(int first) {
        return new Strip(first, rows);
    }

    public static WordRow row(Text label, Word word) {
        return row(label, 0, word, index -> Tone.PLAIN);
    }

    public static WordRow row(Text label, int offset, Word word, IntFunction<Tone> tone) {
        List<Glyph> glyphs = IntStream.range(0, word.length())
                .mapToObj(i -> new Glyph(word.symbol(i), tone.apply(i)))
                .toList();
        return new WordRow(label, offset, glyphs);
    }

    public int width() {
        return rows.stream()
                .mapToInt(wordRow -> wordRow.offset() + wordRow.glyphs().size())
                .max()
                .orElse(0);
    }
}
