package org.tracesheet.worksheet.yaml;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.tracesheet.language.BadInputException;

/** Everything that is wrong with a worksheet or a {@code course.yaml}, in the order of the file. */
public final class BadYamlException extends BadInputException {

    private final transient List<YamlError> errors;

    BadYamlException(List<YamlError> errors) {
        super(errors.get(0).text());
        this.errors = List.copyOf(errors);
    }

    public List<YamlError> errors() {
        return errors;
    }

    /** Every error in English, a line each. */
    @Override
    public String getMessage() {
        return errors.stream().map(error -> error.text().inEnglish()).collect(joining("\n"));
    }
}
