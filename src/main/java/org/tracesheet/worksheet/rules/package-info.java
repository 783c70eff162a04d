/**
 * TODO say what lives here.
 *
 * <p>May use: worksheet.yaml, language.
 */
@NullMarked
package org.tracesheet.worksheet.rules;

import org.jspecify.annotations.NullMarked;
