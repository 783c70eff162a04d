/**
 * What controllers share: access rules, forms, flash messages, error responses, languages and static assets.
 *
 * <p>May use: language.
 */
@NullMarked
package org.tracesheet.web;

import org.jspecify.annotations.NullMarked;
