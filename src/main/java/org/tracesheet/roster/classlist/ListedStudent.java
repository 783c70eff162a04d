package org.tracesheet.roster.classlist;

import org.tracesheet.language.BadInputException;
import org.tracesheet.roster.file.CellText;
import org.tracesheet.roster.lms.LmsKeys;

/** A student on one line of a class list, with their school’s id. A value that the list does not give is empty. */
public record ListedStudent(int line, String id, String name, String email, String section, LmsKeys keys) {

    static final int MAX_LENGTH = 200;

    /** @throws BadInputException if nothing identifies the student, or a value cannot be what it claims to be */
    public ListedStudent {
        for (String value : new String[] {id, name, email, section, keys.username(), keys.canvasId()}) {
            if (value.length() > MAX_LENGTH) {
                throw new BadInputException("roster-file.too-long", value.substring(0, 20), MAX_LENGTH);
            }
            if (value.matches("#(N/A|NAME\\?|[A-Z/0]+!)")) {
                throw new BadInputException("roster-file.error-cell", value);
            }
        }
        if ((id + email + keys.username() + keys.canvasId()).isEmpty()) {
            throw new BadInputException("roster-file.no-key", name);
        }
        if (id.matches("\\d([.,]\\d+)?[eE]\\+\\d+")) {
            throw new BadInputException("roster-file.rounded-id", id);
        }
        if (!email.isEmpty() && !CellText.isEmail(email)) {
            throw new BadInputException("roster-file.bad-email", email);
        }
    }

    ListedStudent inSection(String other) {
        return new ListedStudent(line, id, name, email, other, keys);
    }
}
