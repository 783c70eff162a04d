package org.tracesheet.gradebook;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.web.util.UriUtils;

/** Builds a path with a query, in which any value stays text and an empty one is left out. */
public final class UrlBuilder {

    private final String path;
    private final List<String> query = new ArrayList<>();

    public UrlBuilder(String path) {
        this.path = path;
    }

    public UrlBuilder with(String name, @Nullable Object value) {
        if (value != null && !value.toString().isEmpty()) {
            query.add(name + "=" + UriUtils.encode(value.toString(), UTF_8));
        }
        return this;
    }

    @Override
    public String toString() {
        return query.isEmpty() ? path : path + "?" + String.join("&", query);
    }
}
