/**
 * What the templates show of a problem, its feedback and its worked solution. Nothing here or below knows any one kind.
 *
 * <p>May use: view.figure, view.html, view.shape, exercise.*, language.
 */
@NullMarked
package org.tracesheet.view;

import org.jspecify.annotations.NullMarked;
