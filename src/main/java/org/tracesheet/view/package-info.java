/**
 * Problems, marks and worked solutions as HTML and SVG: a view class and a template for each shape and figure.
 *
 * <p>May use: view.figure, view.html, view.shape, exercise.*, language.
 */
@NullMarked
package org.tracesheet.view;

import org.jspecify.annotations.NullMarked;
