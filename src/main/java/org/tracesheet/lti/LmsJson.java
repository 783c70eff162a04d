package org.tracesheet.lti;

import java.util.List;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Reads the JSON that an LMS sends. A value that is missing or of the wrong type reads as empty. */
public final class LmsJson {
    private LmsJson() {}

    public static JsonNode read(String text) {
        try {
            return JsonMapper.shared().readTree(text);
        } catch (JacksonException notJson) {
            throw LmsException.unreadable();
        }
    }

    public static ObjectNode object() {
        return JsonMapper.shared().createObjectNode();
    }

    public static String text(JsonNode node) {
        return node.isString() || node.isNumber() ? node.asString() : "";
    }

    public static List<String> texts(JsonNode node) {
        return node.valueStream().map(LmsJson::text).toList();
    }

    /** A name or title as one line, cut to 200 characters rather than refused: nobody here could correct it. */
    public static String line(JsonNode node) {
        return line(text(node));
    }

    public static String line(String text) {
        String line = text.replaceAll("[\\p{Cc}\\p{Z}]+", " ").strip();
        return line.length() <= 200 ? line : line.substring(0, Character.isHighSurrogate(line.charAt(199)) ? 199 : 200);
    }
}
