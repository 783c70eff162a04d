/**
 * What all shapes of answer share: a part, an answer and its marks. Scores are computed in {@code Tally}, and the
 * mistake behind a wrong answer is found in {@code KnownMistakes}.
 *
 * <p>May use: exercise.figure, exercise.notation, language.
 */
@NullMarked
package org.tracesheet.exercise.marking;

import org.jspecify.annotations.NullMarked;
