package org.tracesheet.attempt.answering;

import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tracesheet.attempt.rules.Note;

/** What became of a form. It goes to the next page in the address, so that answering writes nothing to a session. */
public enum AnswerOutcome {
    SUBMITTED(null),
    SAVED(Note.plain("attempt.said.saved")),
    RESTORED(Note.warning("attempt.said.restored")),
    UNCHANGED(Note.warning("attempt.said.unchanged")),
    UNREADABLE(Note.warning("attempt.said.unreadable")),
    BLANK(Note.warning("attempt.said.blank"));

    /** A submission needs none: its page shows it, as it is stored. */
    @SuppressWarnings("ImmutableEnumChecker") // These texts have no arguments.
    private final @Nullable Note note;

    AnswerOutcome(@Nullable Note note) {
        this.note = note;
    }

    public static @Nullable Note noteFor(String said) {
        return Stream.of(values())
                .filter(outcome -> outcome.name().equalsIgnoreCase(said))
                .findFirst()
                .map(outcome -> outcome.note)
                .orElse(null);
    }

    public String query() {
        return note == null ? "" : "?said=" + name().toLowerCase(Locale.ROOT);
    }
}
