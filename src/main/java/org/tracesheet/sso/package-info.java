/** Single sign-on by OpenID Connect. */
@NullMarked
package org.tracesheet.sso;

import org.jspecify.annotations.NullMarked;
