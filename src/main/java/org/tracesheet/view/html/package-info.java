/**
 * TODO say what lives here.
 *
 * <p>May use: algorithm, exercise.*, language.
 */
@NullMarked
package org.tracesheet.view.html;

import org.jspecify.annotations.NullMarked;
