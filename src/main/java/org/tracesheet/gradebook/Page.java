package org.tracesheet.gradebook;

import java.util.List;
import java.util.function.IntFunction;

/** One page of a list that has {@code count} items in all. Pages are numbered from 1. */
public record Page<T>(int page, int pages, int count, List<T> items) {

    static final int SIZE = 50;

    public static <T> Page<T> of(List<T> all, int wanted) {
        return of(all.size(), wanted, offset -> all.subList(offset, Math.min(all.size(), offset + SIZE)));
    }

    /** A number past either end gives the nearest page, since a filter may have shortened the list. */
    static <T> Page<T> of(int count, int wanted, IntFunction<List<T>> itemsFromOffset) {
        int pages = Math.max(1, (count + SIZE - 1) / SIZE);
        int page = Math.max(1, Math.min(pages, wanted));
        return new Page<>(page, pages, count, itemsFromOffset.apply((page - 1) * SIZE));
    }
}
