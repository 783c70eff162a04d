/**
 * Who someone is, how they prove it, and how everyone else is turned away.
 *
 * <p>May use: account.credentials, language, security, web.
 */
@NullMarked
package org.tracesheet.account;

import org.jspecify.annotations.NullMarked;
