package org.tracesheet.course;

import org.tracesheet.language.KebabCase;
import org.tracesheet.language.Text;

/** A person's role in one course, from the least trusted to the most. */
public enum Role {
    STUDENT,
    /** Sees and marks all work, but cannot change the course. */
    ASSISTANT,
    INSTRUCTOR;

    public Text text() {
        return Text.of("course.role." + KebabCase.of(this));
    }
}
