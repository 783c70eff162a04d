/**
 * Marking over HTTP, and the OpenAPI description of the whole API. Other API routes are with their features.
 *
 * <p>May use: account, attempt.*, course.*, exercise.*, kind, language, textfile, web.
 */
@NullMarked
package org.tracesheet.api;

import org.jspecify.annotations.NullMarked;
