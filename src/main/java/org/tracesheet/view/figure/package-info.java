/**
 * A view for each figure, and the layout of state diagrams.
 *
 * <p>May use: view.html, algorithm, exercise.*, language.
 */
@NullMarked
package org.tracesheet.view.figure;

import org.jspecify.annotations.NullMarked;
