package org.tracesheet.attempt.rules;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import org.tracesheet.language.Text;

/** A sentence or a label on a page, with the CSS class that tints it. */
public record Note(Text text, String tone) {

    public static Note plain(String key, Object... arguments) {
        return new Note(Text.of(key, arguments), "");
    }

    public static Note good(String key, Object... arguments) {
        return new Note(Text.of(key, arguments), "good");
    }

    public static Note warning(String key, Object... arguments) {
        return new Note(Text.of(key, arguments), "warn");
    }

    /** A score as far as its owner may know it; nothing where there is nothing to say. */
    public static Optional<Note> score(RecordedScore recordedScore, boolean shown) {
        return switch (recordedScore.state()) {
            case EXCUSED -> Optional.of(plain("attempt.score.excused"));
            case NO_WORK -> Optional.empty();
            case WAITING -> Optional.of(plain("attempt.score.waiting")).filter(note -> shown);
            case SCORED -> Optional.of(points(recordedScore)).filter(note -> shown);
        };
    }

    private static Note points(RecordedScore recordedScore) {
        boolean full = recordedScore.points().compareTo(recordedScore.outOf()) >= 0;
        // Rounded down, so that nearly full points never read as full ones.
        BigDecimal points =
                full ? recordedScore.points() : recordedScore.points().setScale(2, RoundingMode.FLOOR);
        return new Note(Text.of("attempt.score.points", points, recordedScore.outOf()), full ? "good" : "");
    }
}
