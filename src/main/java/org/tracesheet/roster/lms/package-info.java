/**
 * What an LMS’s class list says about its students’ keys and its grade columns, stored for exporting grades.
 *
 * <p>May use: language.
 */
@NullMarked
package org.tracesheet.roster.lms;

import org.jspecify.annotations.NullMarked;
