/**
 * What other programs need beside each feature's own routes: marking over HTTP, and a description of the whole API.
 *
 * <p>May use: account, course, exercise.*, kind, language, textfile, web.
 */
@NullMarked
package org.tracesheet.api;

import org.jspecify.annotations.NullMarked;
