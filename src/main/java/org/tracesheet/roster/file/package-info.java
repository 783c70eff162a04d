/**
 * Finds the table in an uploaded CSV or .xlsx file: its encoding, separator or sheet, and its header. Uses no database.
 *
 * <p>May use: language, textfile.
 */
@NullMarked
package org.tracesheet.roster.file;

import org.jspecify.annotations.NullMarked;
