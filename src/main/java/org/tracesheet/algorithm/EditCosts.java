package org.tracesheet.algorithm;

import java.util.HashMap;
import java.util.Map;

/**
 * What each edit costs: a usual cost, and exceptions for some symbols. No cost is negative, and only replacing can be
 * forbidden, so any word can be edited into any other.
 */
public final class EditCosts {

    /** The cost of what is forbidden. Two of these still add up without overflow. */
    public static final int INFINITY = 1_000_000_000;

    /** Levenshtein's costs: 1 for every edit. */
    public static final EditCosts UNIT = of(1, 1, 1);

    private record Replacement(int from, int to) {}

    private record Prices<K>(int usual, Map<K, Integer> exceptions) {

        int of(K key) {
            return exceptions.getOrDefault(key, usual);
        }

        Prices<K> with(K key, int cost) {
            Map<K, Integer> more = new HashMap<>(exceptions);
            more.put(key, cost);
            return new Prices<>(usual, more);
        }
    }

    private final Prices<Integer> insert;
    private final Prices<Integer> erase;
    private final Prices<Replacement> replace;

    private EditCosts(Prices<Integer> insert, Prices<Integer> erase, Prices<Replacement> replace) {
        this.insert = insert;
        this.erase = erase;
        this.replace = replace;
    }

    /** The same costs for all symbols. Pass {@link #INFINITY} as {@code replace} to forbid replacing. */
    public static EditCosts of(int insert, int erase, int replace) {
        return new EditCosts(
                new Prices<>(finite(insert), Map.of()),
                new Prices<>(finite(erase), Map.of()),
                new Prices<>(finiteOrForbidden(replace), Map.of()));
    }

    public EditCosts withInsert(int symbol, int cost) {
        return new EditCosts(insert.with(symbol, finite(cost)), erase, replace);
    }

    public EditCosts withErase(int symbol, int cost) {
        return new EditCosts(insert, erase.with(symbol, finite(cost)), replace);
    }

    /** Sets the cost in this direction only. Keeping a symbol stays free, whatever is set. */
    public EditCosts withReplace(int from, int to, int cost) {
        return new EditCosts(insert, erase, replace.with(new Replacement(from, to), finiteOrForbidden(cost)));
    }

    public int insert(int symbol) {
        return insert.of(symbol);
    }

    public int erase(int symbol) {
        return erase.of(symbol);
    }

    /** 0 for equal symbols, and {@link #INFINITY} where replacing is forbidden. */
    public int replace(int from, int to) {
        return from == to ? 0 : replace.of(new Replacement(from, to));
    }

    static int finite(int cost) {
        if (cost < 0 || cost >= INFINITY) {
            throw new IllegalArgumentException("A cost must be from 0 to " + (INFINITY - 1) + ", not " + cost);
        }
        return cost;
    }

    static int finiteOrForbidden(int cost) {
        return cost == INFINITY ? cost : finite(cost);
    }
}
