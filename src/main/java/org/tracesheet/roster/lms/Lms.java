package org.tracesheet.roster.lms;

import java.util.Locale;
import org.tracesheet.language.Text;

/** The learning management systems whose files we know. */
public enum Lms {
    CANVAS,
    MOODLE,
    BLACKBOARD,
    BRIGHTSPACE;

    public Text title() {
        return Text.of("roster-file.lms." + name().toLowerCase(Locale.ROOT));
    }
}
