package org.tracesheet.roster.file;

import java.util.List;
import org.tracesheet.language.BadInputException;
import org.tracesheet.language.Text;

/** The file can be read in more than one way, and only its owner knows which is right. */
public final class AmbiguousFileException extends BadInputException {

    /** One answer: what to give for the parameter, and what the file then looks like. */
    public record Interpretation(String value, Text label) {}

    private final String parameter;
    private final transient List<Interpretation> options;

    public AmbiguousFileException(String parameter, Text question, List<Interpretation> options) {
        super(question);
        this.parameter = parameter;
        this.options = options;
    }

    public String parameter() {
        return parameter;
    }

    public List<Interpretation> options() {
        return options;
    }
}
