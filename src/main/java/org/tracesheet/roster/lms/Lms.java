package org.tracesheet.roster.lms;

import org.tracesheet.language.KebabCase;
import org.tracesheet.language.Text;

/** The learning management systems whose class lists and grade files are supported. */
public enum Lms {
    CANVAS,
    MOODLE,
    BLACKBOARD,
    BRIGHTSPACE;

    public Text title() {
        return Text.of("roster-file.lms." + KebabCase.of(this));
    }
}
