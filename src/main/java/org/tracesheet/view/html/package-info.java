/**
 * What all views share: the state of the page, and text as safe HTML.
 *
 * <p>May use: algorithm, exercise.*, language.
 */
@NullMarked
package org.tracesheet.view.html;

import org.jspecify.annotations.NullMarked;
