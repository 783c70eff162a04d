/**
 * Spring Security for browsers, session storage, random tokens, and the limits on guessing and hashing passwords.
 *
 * <p>May use: web.
 */
@NullMarked
package org.tracesheet.security;

import org.jspecify.annotations.NullMarked;
