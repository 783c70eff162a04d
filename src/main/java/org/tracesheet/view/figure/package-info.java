/**
 * TODO say what lives here.
 *
 * <p>May use: view, view.html, algorithm, exercise.*, language.
 */
@NullMarked
package org.tracesheet.view.figure;

import org.jspecify.annotations.NullMarked;
