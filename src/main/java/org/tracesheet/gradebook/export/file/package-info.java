/**
 * TODO say what lives here.
 *
 * <p>May use: gradebook.export.lms, language, roster.*, textfile.
 */
@NullMarked
package org.tracesheet.gradebook.export.file;

import org.jspecify.annotations.NullMarked;
