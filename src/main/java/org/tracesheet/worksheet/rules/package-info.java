/**
 * How a worksheet is taken and scored (mode, times, attempts, late penalty, feedback), and its reader.
 *
 * <p>May use: worksheet.yaml, language.
 */
@NullMarked
package org.tracesheet.worksheet.rules;

import org.jspecify.annotations.NullMarked;
