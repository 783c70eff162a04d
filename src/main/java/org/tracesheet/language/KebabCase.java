package org.tracesheet.language;

import java.util.Locale;

/** The spelling of constants in YAML, JSON and message keys. */
public final class KebabCase {

    private KebabCase() {}

    /** {@code WHEN_FINISHED} is {@code when-finished}. */
    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
