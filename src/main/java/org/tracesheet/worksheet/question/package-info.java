/**
 * A worksheet's questions and pools as the author set them, and their readers.
 *
 * <p>May use: worksheet.rules, worksheet.yaml, exercise.*, kind, language.
 */
@NullMarked
package org.tracesheet.worksheet.question;

import org.jspecify.annotations.NullMarked;
