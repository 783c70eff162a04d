package org.tracesheet.exercise;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tracesheet.language.BadInput;
import tools.jackson.databind.JsonNode;

/** The whole numbers from {@code least} to {@code most}, written {@code 5} or {@code 5-6}. */
record Range(int least, int most) {

    static final String SCHEMA = "{\"type\":\"string\",\"pattern\":\"^[0-9]+ *(-|–|\\\\.\\\\.) *[0-9]+$\"}";

    private static final Pattern SPAN = Pattern.compile("(\\d+) *(?:-|\\.\\.) *(\\d+)");

    static boolean isSpan(JsonNode node) {
        return node.isString() && SPAN.matcher(Numerals.plain(node.asString())).matches();
    }

    static Range read(JsonNode node, int lowest, int highest) {
        Matcher span = SPAN.matcher(Numerals.plain(Json.scalar(node)));
        if (!span.matches()) {
            int only = Params.number(node, lowest, highest);
            return new Range(only, only);
        }
        int least = Params.number(Json.of(span.group(1)), lowest, highest);
        int most = Params.number(Json.of(span.group(2)), lowest, highest);
        if (least > most) {
            throw new BadInput("given.backward-range", most, least);
        }
        return new Range(least, most);
    }
}
