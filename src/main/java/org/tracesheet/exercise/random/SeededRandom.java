package org.tracesheet.exercise.random;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import org.tracesheet.algorithm.Word;

/** Random numbers from a seed. SplitMix64 is written out here, so that a seed gives the same numbers on every JVM. */
public final class SeededRandom {

    private long state;
    private boolean used;

    public SeededRandom(long seed) {
        state = mix(seed);
    }

    /** A number from 0 to {@code bound - 1}. */
    public int below(int bound) {
        used = true;
        state += 0x9E3779B97F4A7C15L;
        return (int) Long.remainderUnsigned(mix(state), bound);
    }

    /** A number from {@code least} to {@code most}, both included. */
    public int between(int least, int most) {
        return least + below(most - least + 1);
    }

    public boolean chance(int percent) {
        return below(100) < percent;
    }

    public <T> T pick(List<T> options) {
        return options.get(below(options.size()));
    }

    public int symbol(Word word) {
        return word.at(below(word.length()));
    }

    public <T> List<T> shuffled(Collection<T> items) {
        List<T> shuffled = new ArrayList<>(items);
        for (int i = shuffled.size() - 1; i > 0; i--) {
            Collections.swap(shuffled, i, below(i + 1));
        }
        return shuffled;
    }

    /** Whether any number has been drawn yet. */
    public boolean isUsed() {
        return used;
    }

    private static long mix(long value) {
        long z = (value ^ (value >>> 30)) * 0xBF58476D1CE4E5B9L;
        z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
        return z ^ (z >>> 31);
    }
}
