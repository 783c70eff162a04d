/**
 * Decodes text files as people’s programs save them, and writes CSV that Excel opens safely.
 *
 * <p>May use: language.
 */
@NullMarked
package org.tracesheet.textfile;

import org.jspecify.annotations.NullMarked;
