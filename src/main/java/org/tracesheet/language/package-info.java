/**
 * Translatable messages, and the bundles that put them into a language.
 *
 * <p>May use: algorithm.
 */
@NullMarked
package org.tracesheet.language;

import org.jspecify.annotations.NullMarked;
