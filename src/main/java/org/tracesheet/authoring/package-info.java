/**
 * Tools for those who set work: the editor with its preview, paper variants, and the gallery of kinds.
 *
 * <p>May use: attempt.*, course.*, exercise.*, kind, language, storage, textfile, view.*, web, worksheet.*.
 */
@NullMarked
package org.tracesheet.authoring;

import org.jspecify.annotations.NullMarked;
