package org.tracesheet.security;

import org.springframework.security.config.annotation.web.builders.HttpSecurity;

/** A bean of this type adds to the filter chain for browsers, as single sign-on does. */
@FunctionalInterface
public interface BrowserSecurityCustomizer {
    void customize(HttpSecurity chain);
}
