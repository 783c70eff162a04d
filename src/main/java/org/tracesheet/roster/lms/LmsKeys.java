package org.tracesheet.roster.lms;

import org.jspecify.annotations.Nullable;

/**
 * What an LMS knows a student by, besides their id and email. What is not known is empty.
 *
 * @param source the system whose file listed the student, if any did
 * @param canvasId Canvas’s own user number, which is not the school’s id
 */
public record LmsKeys(@Nullable Lms source, String canvasId, String username) {

    public static final LmsKeys NONE = new LmsKeys(null, "", "");
}
