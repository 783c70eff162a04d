/**
 * TODO say what lives here.
 *
 * <p>May use: account, language, security, storage, web.
 */
@NullMarked
package org.tracesheet.account.credentials;

import org.jspecify.annotations.NullMarked;
