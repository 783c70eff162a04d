/**
 * Turns the bytes of a file, as people save it, into text.
 *
 * <p>May use: language.
 */
@NullMarked
package org.tracesheet.textfile;

import org.jspecify.annotations.NullMarked;
