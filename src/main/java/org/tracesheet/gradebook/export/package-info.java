/**
 * Exports grades: reads the options, gathers the table and picks the file’s format. The columns of the grades CSV are
 * listed in {@code file.CsvColumns}.
 *
 * <p>May use: gradebook, gradebook.export.file, gradebook.export.lms, attempt.*, course.*, language, roster.*, web,
 * worksheet.*.
 */
@NullMarked
package org.tracesheet.gradebook.export;

import org.jspecify.annotations.NullMarked;
