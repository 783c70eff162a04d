/**
 * Writes grades in the layout that each LMS takes as an upload. Uses no database.
 *
 * <p>May use: gradebook, gradebook.export.file, language, roster.*, textfile.
 */
@NullMarked
package org.tracesheet.gradebook.export.lms;

import org.jspecify.annotations.NullMarked;
