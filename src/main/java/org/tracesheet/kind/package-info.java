/**
 * The kinds of question: a file for each, in a folder per topic.
 *
 * <p>May use: kind.alignment, kind.automaton, kind.compression, kind.prefix, kind.search, kind.understanding,
 * kind.word, exercise.*, language.
 */
@NullMarked
package org.tracesheet.kind;

import org.jspecify.annotations.NullMarked;
