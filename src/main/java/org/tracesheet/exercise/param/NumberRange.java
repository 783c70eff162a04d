package org.tracesheet.exercise.param;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tracesheet.exercise.notation.Json;
import org.tracesheet.exercise.notation.Numerals;
import org.tracesheet.exercise.random.SeededRandom;
import org.tracesheet.language.BadInputException;
import tools.jackson.databind.JsonNode;

/** The whole numbers from {@code least} to {@code most}, written {@code 5} or {@code 5-6}. */
public record NumberRange(int least, int most) {

    static final String SCHEMA = "{\"type\":\"string\",\"pattern\":\"^[0-9]+ *(-|–|\\\\.\\\\.) *[0-9]+$\"}";

    private static final Pattern SPAN = Pattern.compile("(\\d+) *(?:-|\\.\\.) *(\\d+)");

    public int draw(SeededRandom random) {
        return random.between(least, most);
    }

    public static boolean isSpan(JsonNode node) {
        return node.isString() && SPAN.matcher(Numerals.plain(node.asString())).matches();
    }

    public static NumberRange read(JsonNode node, int lowest, int highest) {
        Matcher span = SPAN.matcher(Numerals.plain(Json.scalar(node)));
        if (!span.matches()) {
            int only = Params.number(node, lowest, highest);
            return new NumberRange(only, only);
        }
        int least = Params.number(Json.of(span.group(1)), lowest, highest);
        int most = Params.number(Json.of(span.group(2)), lowest, highest);
        if (least > most) {
            throw new BadInputException("given.backward-range", most, least);
        }
        return new NumberRange(least, most);
    }
}
