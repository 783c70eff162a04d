/** Problems, marks and worked solutions as HTML and SVG: a view class and a template for each shape and figure. */
@NullMarked
package org.tracesheet.view;

import org.jspecify.annotations.NullMarked;
