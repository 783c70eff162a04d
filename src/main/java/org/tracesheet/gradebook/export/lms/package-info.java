/**
 * TODO say what lives here.
 *
 * <p>May use: gradebook.export.file, language, roster.*, textfile.
 */
@NullMarked
package org.tracesheet.gradebook.export.lms;

import org.jspecify.annotations.NullMarked;
