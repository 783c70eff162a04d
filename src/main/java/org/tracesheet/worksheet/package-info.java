/**
 * Reads a worksheet or a course's settings from YAML, or reports every error with its line and column.
 *
 * <p>May use: worksheet.question, worksheet.rules, worksheet.yaml, exercise.*, kind, language, textfile.
 */
@NullMarked
package org.tracesheet.worksheet;

import org.jspecify.annotations.NullMarked;
