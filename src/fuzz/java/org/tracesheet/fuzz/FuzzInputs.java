package org.tracesheet.fuzz;

import com.code_intelligence.jazzer.api.FuzzedDataProvider;
import java.util.HashMap;
import java.util.Map;
import org.tracesheet.exercise.Difficulty;
import org.tracesheet.exercise.Given;
import org.tracesheet.exercise.Kind;
import org.tracesheet.exercise.Recipe;
import org.tracesheet.kind.Kinds;

/** Valid problems of every kind, and text with which to mutate them. */
final class FuzzInputs {

    private static final int SEEDS = 4;
    private static final Map<String, Given> MADE = new HashMap<>();
    private static final String[] PIECES = {
        "",
        " ",
        "\n",
        ",",
        ";",
        "-",
        "(",
        ")",
        "{",
        "}",
        "0",
        "1",
        "2",
        "-1",
        "9",
        "64",
        "200",
        "a",
        "b",
        "c",
        "ab",
        "ε",
        "∅",
        "∞",
        "␣",
        "$",
        ".",
        "/",
        "e",
        "😀",
        "\u0301",
        "2147483647",
        "-2147483648",
        "9223372036854775807"
    };

    private FuzzInputs() {}

    /** Instrumenting every kind's classes takes long enough to be mistaken for a hang, so it is done first. */
    static void warmUp() {
        Kinds.all().forEach(kind -> given(kind, 1).pose());
    }

    static Given given(FuzzedDataProvider data) {
        return given(data.pickValue(Kinds.all()), data.consumeInt(1, SEEDS));
    }

    private static Given given(Kind kind, int seed) {
        return MADE.computeIfAbsent(
                kind.name() + seed, key -> Recipe.of(kind, Difficulty.NORMAL).generate(seed));
    }

    /** Replaces a stretch of the text, which may be none or all of it. */
    static String mutate(String text, FuzzedDataProvider data) {
        int from = data.consumeBoolean() ? 0 : data.consumeInt(0, text.length());
        int to = data.consumeBoolean() ? text.length() : data.consumeInt(from, text.length());
        String piece = data.consumeBoolean() ? data.pickValue(PIECES) : data.consumeString(data.consumeInt(0, 12));
        int times = data.consumeInt(0, 7) == 7 ? data.consumeInt(2, 1500) : 1;
        return text.substring(0, from) + piece.repeat(times) + text.substring(to);
    }
}
