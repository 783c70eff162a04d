/**
 * The pages for signing in, for one's own account and for administering accounts.
 *
 * <p>May use: account, account.credentials, language, security, web.
 */
@NullMarked
package org.tracesheet.account.page;

import org.jspecify.annotations.NullMarked;
