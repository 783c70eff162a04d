package org.tracesheet.gradebook;

import java.util.List;
import java.util.function.Function;

/**
 * A part of a long list.
 *
 * @param page from 1
 * @param count how many items the whole list has
 */
public record Page<T>(int page, int pages, int count, List<T> items) {

    static final int SIZE = 50;

    public static <T> Page<T> of(List<T> all, int wanted) {
        return of(all.size(), wanted, first -> all.subList(first, Math.min(all.size(), first + SIZE)));
    }

    /** A page past either end is the nearest one, as after a filter has shortened the list. */
    static <T> Page<T> of(int count, int wanted, Function<Integer, List<T>> itemsFrom) {
        int pages = Math.max(1, (count + SIZE - 1) / SIZE);
        int page = Math.max(1, Math.min(pages, wanted));
        return new Page<>(page, pages, count, itemsFrom.apply((page - 1) * SIZE));
    }
}
