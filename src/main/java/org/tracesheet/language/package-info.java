/**
 * What the product says, apart from the language it is said in.
 *
 * <p>May use: algorithm.
 */
@NullMarked
package org.tracesheet.language;

import org.jspecify.annotations.NullMarked;
