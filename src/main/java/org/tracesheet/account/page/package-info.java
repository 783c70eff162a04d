/**
 * TODO say what lives here.
 *
 * <p>May use: account, account.credentials, language, security, web.
 */
@NullMarked
package org.tracesheet.account.page;

import org.jspecify.annotations.NullMarked;
