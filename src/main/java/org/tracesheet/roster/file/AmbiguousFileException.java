package org.tracesheet.roster.file;

import java.util.List;
import org.tracesheet.language.BadInputException;
import org.tracesheet.language.Text;

/** A file can be read in more than one way, so the uploader has to say which is right. */
public final class AmbiguousFileException extends BadInputException {

    /** One possible answer: the parameter’s value, and a label that shows how the file then reads. */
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
