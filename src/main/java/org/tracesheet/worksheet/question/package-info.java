/**
 * TODO say what lives here.
 *
 * <p>May use: worksheet, worksheet.yaml, exercise.*, kind, language.
 */
@NullMarked
package org.tracesheet.worksheet.question;

import org.jspecify.annotations.NullMarked;
