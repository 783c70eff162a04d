/**
 * TODO say what lives here.
 *
 * <p>May use: view, view.figure, view.html, algorithm, exercise.*, language.
 */
@NullMarked
package org.tracesheet.view.shape;

import org.jspecify.annotations.NullMarked;
