/**
 * The registry of all kinds of question, and marking in JSON. The kinds are in a package per topic, each in a class
 * named after it: {@code prefix-function} is {@code PrefixFunctionKind}. Other classes there are their helpers.
 *
 * <p>May use: kind.alignment, kind.automaton, kind.compression, kind.prefix, kind.search, kind.understanding,
 * kind.word, exercise.*, language.
 */
@NullMarked
package org.tracesheet.kind;

import org.jspecify.annotations.NullMarked;
