/**
 * Single sign-on through one OpenID Connect provider.
 *
 * <p>May use: account, course, language, security, web.*.
 */
@NullMarked
package org.tracesheet.sso;

import org.jspecify.annotations.NullMarked;
