/**
 * Seeded random numbers and words, from which kinds generate problems.
 *
 * <p>May use: algorithm.
 */
@NullMarked
package org.tracesheet.exercise.random;

import org.jspecify.annotations.NullMarked;
