/**
 * Writes a table of grades as the file that a spreadsheet or an LMS takes. Knows nothing of the database.
 *
 * <p>May use: gradebook, gradebook.export.file, course.*, language, roster.*, web, worksheet.*.
 */
@NullMarked
package org.tracesheet.gradebook.export;

import org.jspecify.annotations.NullMarked;
