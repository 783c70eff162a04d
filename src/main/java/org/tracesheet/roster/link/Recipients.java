package org.tracesheet.roster.link;

import org.tracesheet.language.BadInputException;

/** Who gets a link when many are made at once. Someone who has signed in never does: that is a reset, done one by one. */
public enum Recipients {
    /** Those with no link that still works. */
    NEW,
    /** All who have not signed in yet, whose earlier links then stop working. */
    WAITING;

    public static Recipients named(String name) {
        return switch (name) {
            case "new" -> NEW;
            case "waiting" -> WAITING;
            default -> throw new BadInputException("roster.links.unknown", name);
        };
    }
}
