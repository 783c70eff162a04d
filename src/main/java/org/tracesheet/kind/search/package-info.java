/**
 * Kinds about searching a text for a pattern: naive search, Knuth–Morris–Pratt and Boyer–Moore.
 *
 * <p>May use: kind.prefix, kind.shared, algorithm, exercise.*, language.
 */
@NullMarked
package org.tracesheet.kind.search;

import org.jspecify.annotations.NullMarked;
