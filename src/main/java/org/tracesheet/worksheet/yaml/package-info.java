/**
 * TODO say what lives here.
 *
 * <p>May use: worksheet.rules, language, textfile.
 */
@NullMarked
package org.tracesheet.worksheet.yaml;

import org.jspecify.annotations.NullMarked;
