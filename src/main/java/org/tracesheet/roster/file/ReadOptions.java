package org.tracesheet.roster.file;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The uploader’s answers on how to read a file, by {@link AmbiguousFileException#parameter()}. */
public record ReadOptions(Map<String, String> answers) {

    static final String ENCODING = "encoding";
    static final String SHEET = "sheet";

    public static final List<String> PARAMETERS = Stream.concat(
                    Stream.of(ENCODING, SHEET),
                    Arrays.stream(StudentField.values()).map(StudentField::parameter))
            .toList();

    /** Keeps only the parameters that answer a question. */
    public ReadOptions {
        answers = new TreeMap<>(answers);
        answers.keySet().retainAll(PARAMETERS);
        answers.values().removeIf(String::isBlank);
    }

    public Optional<String> get(String parameter) {
        return Optional.ofNullable(answers.get(parameter)).map(String::strip);
    }
}
