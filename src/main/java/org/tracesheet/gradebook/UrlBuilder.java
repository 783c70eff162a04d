package org.tracesheet.gradebook;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.web.util.UriUtils;

/** A path with a query string. Values are fully percent-encoded, and empty ones are left out. */
public record UrlBuilder(String url) {

    public UrlBuilder with(String name, @Nullable Object value) {
        String encoded = UriUtils.encode(Objects.toString(value, ""), UTF_8);
        return encoded.isEmpty() ? this : new UrlBuilder(url + (url.contains("?") ? "&" : "?") + name + "=" + encoded);
    }
}
