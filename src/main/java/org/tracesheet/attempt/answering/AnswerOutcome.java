package org.tracesheet.attempt.answering;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.tracesheet.attempt.rules.Note;

/**
 * What became of an answer form. It reaches the next page in the URL, so that answering writes nothing to a session.
 */
public enum AnswerOutcome {
    SUBMITTED,
    SAVED,
    RESTORED,
    UNCHANGED,
    UNREADABLE,
    BLANK;

    /** A submission needs no note: its page shows it, as it is stored. */
    public String query() {
        return this == SUBMITTED ? "" : "?said=" + name().toLowerCase(Locale.ROOT);
    }

    /** The note for the parameter that {@link #query} wrote. */
    public static @Nullable Note noteFor(String said) {
        return switch (said.toLowerCase(Locale.ROOT)) {
            case "saved" -> Note.plain("attempt.said.saved");
            case "restored" -> Note.warning("attempt.said.restored");
            case "unchanged" -> Note.warning("attempt.said.unchanged");
            case "unreadable" -> Note.warning("attempt.said.unreadable");
            case "blank" -> Note.warning("attempt.said.blank");
            default -> null;
        };
    }
}
