package org.tracesheet.security;

import org.springframework.security.config.annotation.web.builders.HttpSecurity;

/** A bean of this type adds to the filter chain that browsers meet, as single sign-on must. */
@FunctionalInterface
public interface BrowserSecurityCustomizer {

    void customize(HttpSecurity chain);
}
