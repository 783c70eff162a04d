package org.tracesheet.attempt;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import org.tracesheet.language.Text;

/** A sentence or a label on a page, with the CSS class that tints it. */
record Note(Text text, String tone) {

    static Note plain(String key, Object... arguments) {
        return new Note(Text.of(key, arguments), "");
    }

    static Note good(String key, Object... arguments) {
        return new Note(Text.of(key, arguments), "good");
    }

    static Note warning(String key, Object... arguments) {
        return new Note(Text.of(key, arguments), "warn");
    }

    /** A score as far as its owner may know it; nothing where there is nothing to say. */
    static Optional<Note> score(Standing standing, boolean shown) {
        return switch (standing.state()) {
            case EXCUSED -> Optional.of(plain("attempt.score.excused"));
            case NO_WORK -> Optional.empty();
            case WAITING -> Optional.of(plain("attempt.score.waiting")).filter(note -> shown);
            case SCORED -> Optional.of(points(standing)).filter(note -> shown);
        };
    }

    private static Note points(Standing standing) {
        boolean full = standing.points().compareTo(standing.outOf()) >= 0;
        // Rounded down, so that nearly full points never read as full ones.
        BigDecimal points = full ? standing.points() : standing.points().setScale(2, RoundingMode.FLOOR);
        return new Note(Text.of("attempt.score.points", points, standing.outOf()), full ? "good" : "");
    }
}
