package org.tracesheet.account;

import org.springframework.security.config.annotation.web.builders.HttpSecurity;

/** A bean of this type adds to the filter chain that browsers meet, as single sign-on must. */
@FunctionalInterface
public interface BrowserSecurity {

    void extend(HttpSecurity chain);
}
