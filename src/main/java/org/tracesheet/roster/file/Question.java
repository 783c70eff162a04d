package org.tracesheet.roster.file;

import java.util.List;
import org.tracesheet.language.BadInput;
import org.tracesheet.language.Text;

/** The file can be read in more than one way, and only its owner knows which is right. */
public final class Question extends BadInput {

    /** One answer: what to give for the parameter, and what the file then looks like. */
    public record Option(String value, Text label) {}

    private final String parameter;
    private final transient List<Option> options;

    Question(String parameter, Text question, List<Option> options) {
        super(question);
        this.parameter = parameter;
        this.options = options;
    }

    public String parameter() {
        return parameter;
    }

    public List<Option> options() {
        return options;
    }
}
