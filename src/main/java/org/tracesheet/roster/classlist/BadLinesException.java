package org.tracesheet.roster.classlist;

import java.util.List;
import org.tracesheet.language.BadInputException;
import org.tracesheet.language.Text;

/** Reports the faulty lines of a class list together, so that they can be corrected in one go. */
public final class BadLinesException extends BadInputException {

    static final int MAX_SHOWN = 20;

    private final transient List<Text> errors;

    public BadLinesException(List<Text> errors) {
        super(errors.size() == 1 ? errors.get(0) : Text.of("roster-file.first-of-many", errors.get(0)));
        this.errors = errors.stream().limit(MAX_SHOWN).toList();
    }

    public List<Text> errors() {
        return errors;
    }
}
