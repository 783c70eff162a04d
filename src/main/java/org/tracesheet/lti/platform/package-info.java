/**
 * Registering an LMS, the signing keys of both sides, and the HTTP clients that call it.
 *
 * <p>May use: lti, language, security, web.*.
 */
@NullMarked
package org.tracesheet.lti.platform;

import org.jspecify.annotations.NullMarked;
