package org.tracesheet.roster.file;

import java.util.List;
import org.tracesheet.language.BadInput;
import org.tracesheet.language.Text;

/** The lines of a class list that need mending, all at once. */
public final class BadLines extends BadInput {

    static final int SHOWN = 20;

    private final transient List<Text> errors;

    public BadLines(List<Text> errors) {
        super(errors.size() == 1 ? errors.get(0) : Text.of("roster-file.first-of-many", errors.get(0)));
        this.errors = errors.stream().limit(SHOWN).toList();
    }

    public List<Text> errors() {
        return errors;
    }
}
