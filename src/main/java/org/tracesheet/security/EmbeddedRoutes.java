package org.tracesheet.security;

import java.util.List;

/**
 * A bean of this type opens routes to other sites: they may be framed, take a POST without a CSRF token, and post
 * forms elsewhere. Their handlers must check where a request comes from by other means.
 *
 * @param patterns such as {@code /lti/launch}
 */
public record EmbeddedRoutes(List<String> patterns) {}
