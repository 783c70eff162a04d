/**
 * A view for each shape of answer, as inputs or as printed text.
 *
 * <p>May use: view.figure, view.html, algorithm, exercise.*, language.
 */
@NullMarked
package org.tracesheet.view.shape;

import org.jspecify.annotations.NullMarked;
