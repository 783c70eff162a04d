/**
 * Matches LMS users to seats, syncs the class list by LTI Names and Role Provisioning Services, and serves a course's
 * LMS page.
 *
 * <p>May use: lti, lti.platform, lti.score, account, course, language, web.
 */
@NullMarked
package org.tracesheet.lti.membership;

import org.jspecify.annotations.NullMarked;
