/**
 * Practice with no account. Nothing is stored: the address says which problem it is.
 *
 * <p>May use: exercise.*, kind, language, view.*, web.
 */
@NullMarked
package org.tracesheet.practice;

import org.jspecify.annotations.NullMarked;
