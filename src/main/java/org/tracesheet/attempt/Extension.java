package org.tracesheet.attempt;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.tracesheet.language.BadInput;

/**
 * What one student is granted on one worksheet.
 *
 * @param due their own due time, if they have one; it never brings the worksheet's forward
 * @param minutes added to an exam's time limit, and to its due time
 */
record Extension(@Nullable Instant due, int minutes) {

    static final Extension NONE = new Extension(null, 0);
    static final int MOST_MINUTES = 100_000;

    Extension {
        if (minutes < 0 || minutes > MOST_MINUTES) {
            throw new BadInput("attempt.extension.bad-minutes", MOST_MINUTES);
        }
    }
}
