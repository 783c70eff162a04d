package org.tracesheet.exercise.marking;

import java.util.Locale;

/** What one cell or item of an answer earns. */
public enum Mark {
    /** It equals the key. */
    CORRECT,
    /** It differs from the key, but follows by the rule from the student's own earlier work. */
    CARRIED,
    WRONG,
    BLANK;

    public static Mark of(boolean equalsKey, boolean followsRule) {
        return equalsKey ? CORRECT : followsRule ? CARRIED : WRONG;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
