package org.tracesheet.kind.prefix;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import org.tracesheet.algorithm.Borders;
import org.tracesheet.algorithm.Word;
import org.tracesheet.language.KebabCase;

/** The step of the prefix function, and the ways in which students get it wrong, likeliest first. */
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
        // A border as long as its word would match itself for ever, and make mere counting look like faithful work.
        int k = Objects.checkIndex(earlier.applyAsInt(i), i);
        for (int fallbacks = 0; k > 0 && p.at(k) != p.at(i); fallbacks++) {
            if (this == RESET_TO_ZERO || (this == ONE_FALLBACK && fallbacks == 1)) {
                return this == RESET_TO_ZERO ? 0 : k;
            }
            k = switch (this) {
                case FIRST_SYMBOL_ONLY -> 0;
                case STEP_BACK_BY_ONE -> k - 1;
                default -> earlier.applyAsInt(k);
            };
        }
        return p.at(k) == p.at(i) ? k + 1 : 0;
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
