/**
 * TODO say what lives here.
 *
 * <p>May use: lti, language, security, web.*.
 */
@NullMarked
package org.tracesheet.lti.platform;

import org.jspecify.annotations.NullMarked;
