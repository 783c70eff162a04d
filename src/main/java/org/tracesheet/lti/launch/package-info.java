/**
 * Launches from an LMS: the OpenID Connect login, the check of the ID token, sign-in, and Deep Linking.
 *
 * <p>May use: lti, lti.membership, lti.platform, lti.score, account, course.*, language, security, storage, web,
 * worksheet.*.
 */
@NullMarked
package org.tracesheet.lti.launch;

import org.jspecify.annotations.NullMarked;
