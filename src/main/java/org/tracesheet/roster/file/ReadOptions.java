package org.tracesheet.roster.file;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** What the file’s owner has answered so far, by {@link AmbiguousFileException#parameter()}. */
public record ReadOptions(Map<String, String> given) {

    static final String ENCODING = "encoding";
    static final String SHEET = "sheet";

    public static final List<String> PARAMETERS = Stream.concat(
                    Stream.of(ENCODING, SHEET),
                    Arrays.stream(StudentField.values()).map(StudentField::parameter))
            .toList();

    /** Keeps only the parameters that answer a question. */
    public ReadOptions {
        given = new TreeMap<>(given);
        given.keySet().retainAll(PARAMETERS);
        given.values().removeIf(String::isBlank);
    }

    public Optional<String> to(String parameter) {
        return Optional.ofNullable(given.get(parameter)).map(String::strip);
    }
}
