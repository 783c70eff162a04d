package org.tracesheet.attempt.rules;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.tracesheet.language.BadInputException;

/**
 * More time for one student on one worksheet.
 *
 * @param due their own due time, if they have one; it never brings the worksheet's forward
 * @param minutes added to an exam's time limit, and to its due time
 */
public record TimeExtension(@Nullable Instant due, int minutes) {

    public static final TimeExtension NONE = new TimeExtension(null, 0);
    private static final int MAX_MINUTES = 100_000;

    public TimeExtension {
        if (minutes < 0 || minutes > MAX_MINUTES) {
            throw new BadInputException("attempt.extension.bad-minutes", MAX_MINUTES);
        }
    }
}
