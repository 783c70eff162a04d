package org.tracesheet.roster;

import org.tracesheet.language.BadInput;

/** Who gets a link when many are made at once. Someone who has signed in never does: that is a reset, done one by one. */
enum Recipients {
    /** Those with no link that still works. */
    NEW,
    /** All who have not signed in yet, whose earlier links then stop working. */
    WAITING;

    static Recipients named(String name) {
        return switch (name) {
            case "new" -> NEW;
            case "waiting" -> WAITING;
            default -> throw new BadInput("roster.links.unknown", name);
        };
    }
}
