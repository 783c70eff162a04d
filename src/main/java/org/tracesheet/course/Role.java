package org.tracesheet.course;

import java.util.Locale;
import org.tracesheet.language.Text;

/** What someone is in one course, from the least trusted to the most. */
public enum Role {
    STUDENT,
    /** Sees and marks all work, but cannot change the course. */
    ASSISTANT,
    INSTRUCTOR;

    public Text text() {
        return Text.of("course.role." + name().toLowerCase(Locale.ROOT));
    }
}
