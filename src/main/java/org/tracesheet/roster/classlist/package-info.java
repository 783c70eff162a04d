/**
 * Reads the students out of an uploaded table: which column is which, and which rows are students. Uses no database.
 *
 * <p>May use: roster.file, roster.lms, language.
 */
@NullMarked
package org.tracesheet.roster.classlist;

import org.jspecify.annotations.NullMarked;
