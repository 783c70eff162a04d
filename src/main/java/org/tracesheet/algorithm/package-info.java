/**
 * The reference algorithms, as a textbook prints them.
 *
 * <p>Throughout, a symbol is a Unicode code point, P is the pattern of length m, T is the text of length n, and
 * positions count from 0. Every object is immutable, and every array that is returned belongs to the caller.
 *
 * <p>May use: nothing.
 */
@NullMarked
package org.tracesheet.algorithm;

import org.jspecify.annotations.NullMarked;
