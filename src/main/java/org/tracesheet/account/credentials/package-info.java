/**
 * What proves who someone is: passwords, the links that set them, and API tokens with their filter chain.
 *
 * <p>May use: account, language, security, storage, web.
 */
@NullMarked
package org.tracesheet.account.credentials;

import org.jspecify.annotations.NullMarked;
