/**
 * Single sign-on by OpenID Connect.
 *
 * <p>May use: account, course, language, security, web.*.
 */
@NullMarked
package org.tracesheet.sso;

import org.jspecify.annotations.NullMarked;
