package org.tracesheet.language;

import java.util.Locale;

/** Spells enum constants as they appear in YAML, JSON and message keys. */
public final class KebabCase {

    private KebabCase() {}

    /** {@code WHEN_FINISHED} is {@code when-finished}. */
    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
