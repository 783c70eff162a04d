/**
 * The table to export, its options, and the plain CSV and workbook. Uses no database.
 *
 * <p>May use: gradebook, language, roster.*, textfile.
 */
@NullMarked
package org.tracesheet.gradebook.export.file;

import org.jspecify.annotations.NullMarked;
