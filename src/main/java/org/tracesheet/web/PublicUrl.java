package org.tracesheet.web;

import org.springframework.core.env.Environment;
import org.springframework.stereotype.Component;
import org.springframework.util.StringUtils;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.servlet.support.ServletUriComponentsBuilder;

/** Makes absolute URLs of this server, for links that are used outside its own pages. */
@Component
public class PublicUrl {

    private final Environment environment;

    PublicUrl(Environment environment) {
        this.environment = environment;
    }

    /** The path under {@code tracesheet.url}, else under the current request's host, else under localhost. */
    public String of(String path) {
        String configured = environment.getProperty("tracesheet.url", "").strip();
        if (!configured.isEmpty()) {
            return StringUtils.trimTrailingCharacter(configured, '/') + path;
        }
        if (RequestContextHolder.getRequestAttributes() != null) {
            return ServletUriComponentsBuilder.fromCurrentContextPath().toUriString() + path;
        }
        return "http://localhost:" + environment.getProperty("local.server.port", "8080")
                + environment.getProperty("server.servlet.context-path", "") + path;
    }
}
