package org.tracesheet.kind.prefix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.tracesheet.algorithm.Borders;
import org.tracesheet.algorithm.Word;
import org.tracesheet.exercise.marking.RuleStuckException;
import org.tracesheet.language.KebabCase;

/** The right way to compute one value of the prefix function, then the students' wrong ways, likeliest first. */
enum BorderRule {
    RIGHT,
    RESET_TO_ZERO,
    FIRST_SYMBOL_ONLY,
    ONE_FALLBACK,
    STEP_BACK_BY_ONE,
    NO_OVERLAP;

    static final List<BorderRule> MISTAKES =
            Arrays.stream(values()).filter(rule -> rule != RIGHT).toList();

    /** The longest border of P[0..i], for i ≥ 1; {@code earlier} gives that of a shorter prefix, by its length. */
    int border(Word p, int i, IntUnaryOperator earlier) {
        if (this == NO_OVERLAP) {
            return Borders.chain(p.prefix(i + 1)).stream()
                    .filter(k -> 2 * k <= i + 1)
                    .findFirst()
                    .orElseThrow();
        }
        int k = proper(earlier, i);
        for (int fallbacks = 0; k > 0 && p.at(k) != p.at(i); fallbacks++) {
            if (this == RESET_TO_ZERO || (this == ONE_FALLBACK && fallbacks == 1)) {
                return this == RESET_TO_ZERO ? 0 : k;
            }
            k = fallBack(k, earlier);
        }
        return p.at(k) == p.at(i) ? k + 1 : 0;
    }

    /**
     * The values of k for which this rule compares P[k] with P[i], in order; not for ONE_FALLBACK or NO_OVERLAP. If
     * {@code earlier} holds a student's values, it must throw on those that never lead down to 0, as a cell does.
     */
    List<Integer> tried(Word p, int i, IntUnaryOperator earlier) {
        int k = proper(earlier, i);
        List<Integer> tried = new ArrayList<>(List.of(k));
        while (k > 0 && p.at(k) != p.at(i) && this != RESET_TO_ZERO) {
            k = fallBack(k, earlier);
            tried.add(k);
        }
        return tried;
    }

    /** Refuses a border as long as its word: it would always match, so 1, 2, 3, … would be carried as good work. */
    static int proper(IntUnaryOperator borders, int length) {
        int border = borders.applyAsInt(length);
        if (border < 0 || border >= length) {
            throw new RuleStuckException();
        }
        return border;
    }

    private int fallBack(int k, IntUnaryOperator earlier) {
        int next = switch (this) {
            case FIRST_SYMBOL_ONLY -> 0;
            case STEP_BACK_BY_ONE -> k - 1;
            default -> earlier.applyAsInt(k);
        };
        if (next == k && this != ONE_FALLBACK) {
            throw new RuleStuckException(); // It would fall back to this border for ever.
        }
        return next;
    }

    /** The border that this rule gives to each prefix, by its length. */
    int[] run(Word p) {
        int[] borders = new int[p.length() + 1];
        for (int i = 1; i < p.length(); i++) {
            borders[i + 1] = border(p, i, length -> borders[length]);
        }
        return borders;
    }

    @Override
    public String toString() {
        return KebabCase.of(this);
    }
}
