package org.tracesheet.exercise.shape.grid;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tracesheet.algorithm.Word;
import org.tracesheet.language.Text;

/** A line of headers along the top or down the side of a grid: numbers, symbols or texts. */
public record Axis(Text title, List<Object> labels) {

    public static Axis numbers(Text title, int first, int count) {
        return of(title, count, i -> first + i);
    }

    public static Axis symbols(Text title, Word word) {
        return of(title, word.length(), word::symbol);
    }

    private static Axis of(Text title, int count, IntFunction<Object> label) {
        return new Axis(title, IntStream.range(0, count).mapToObj(label).toList());
    }

    /** A header for the empty prefix, then a symbol for each longer one. */
    public static Axis prefixes(Text title, Word word) {
        return symbols(title, word).after(Word.EMPTY);
    }

    public Axis after(Object first) {
        return new Axis(title, Stream.concat(Stream.of(first), labels.stream()).toList());
    }

    /** The label at an index; a short axis ends in blanks. */
    public Object label(int index) {
        return index < labels.size() ? labels.get(index) : "";
    }
}
