package org.tracesheet.exercise;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.tracesheet.language.BadInputException;

/** How large and how intricate a generated problem is. */
public enum Difficulty {
    EASY,
    NORMAL,
    HARD;

    public static Difficulty named(String name) {
        return Arrays.stream(values())
                .filter(difficulty -> difficulty.toString().equalsIgnoreCase(name.strip()))
                .findFirst()
                .orElseThrow(() -> new BadInputException("given.not-one-of", name, List.of(values())));
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
