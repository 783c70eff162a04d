package org.tracesheet.attempt.rules;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import org.tracesheet.language.Text;

/** A sentence or a label for a page, with the CSS class that colours it. */
public record Note(Text text, String tone) {

    public static Note plain(String key, Object... arguments) {
        return new Note(Text.of(key, arguments), "");
    }

    public static Note warning(String key, Object... arguments) {
        return new Note(Text.of(key, arguments), "warn");
    }

    /** As much of a score as its student may know; empty if that is nothing. */
    public static Optional<Note> score(RecordedScore score, boolean shown) {
        return switch (score.state()) {
            case EXCUSED -> Optional.of(plain("attempt.score.excused"));
            case NO_WORK -> Optional.empty();
            case WAITING -> Optional.of(plain("attempt.score.waiting")).filter(note -> shown);
            case SCORED -> Optional.of(points(score)).filter(note -> shown);
        };
    }

    private static Note points(RecordedScore score) {
        boolean full = score.points().compareTo(score.outOf()) >= 0;
        // Rounded down, so that nearly full points never read as full ones.
        BigDecimal points = full ? score.points() : score.points().setScale(2, RoundingMode.FLOOR);
        return new Note(Text.of("attempt.score.points", points, score.outOf()), full ? "good" : "");
    }
}
