package org.tracesheet.worksheet;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The givens that follow a textbook rather than a problem, so that a course or a worksheet can set them once. */
final class Conventions {

    static final List<String> KEYS = List.of("convention", "index-base", "accepting-state", "stop");

    private Conventions() {}

    static Map<String, String> read(Fields fields) {
        Map<String, String> conventions = new HashMap<>();
        KEYS.forEach(key -> fields.get(key, Values::text).ifPresent(value -> conventions.put(key, value)));
        return conventions;
    }
}
