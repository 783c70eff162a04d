/**
 * TODO say what lives here.
 *
 * <p>May use: language.
 */
@NullMarked
package org.tracesheet.roster.lms;

import org.jspecify.annotations.NullMarked;
