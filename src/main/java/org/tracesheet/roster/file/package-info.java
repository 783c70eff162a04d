/**
 * Reads a class list from the file that a spreadsheet or an LMS saved. Knows nothing of the database.
 *
 * <p>May use: roster.classlist, language, textfile.
 */
@NullMarked
package org.tracesheet.roster.file;

import org.jspecify.annotations.NullMarked;
