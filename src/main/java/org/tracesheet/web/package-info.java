/**
 * TODO say what lives here.
 *
 * <p>May use: account, language.
 */
@NullMarked
package org.tracesheet.web;

import org.jspecify.annotations.NullMarked;
