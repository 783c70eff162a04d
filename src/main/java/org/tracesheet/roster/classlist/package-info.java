/**
 * TODO say what lives here.
 *
 * <p>May use: roster.file, roster.lms, language.
 */
@NullMarked
package org.tracesheet.roster.classlist;

import org.jspecify.annotations.NullMarked;
