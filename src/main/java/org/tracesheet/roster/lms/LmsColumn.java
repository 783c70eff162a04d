package org.tracesheet.roster.lms;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * A grade column that an LMS already has.
 *
 * @param heading exactly as downloaded, with the id that the system finds the column by
 * @param title the part of the heading that the teacher wrote
 * @param maximum the points it is out of, where the file says
 */
public record LmsColumn(
        Lms lms, String heading, String title, @Nullable BigDecimal maximum) {}
