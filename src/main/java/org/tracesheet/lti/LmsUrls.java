package org.tracesheet.lti;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLEncoder;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Checks and builds the URLs of an LMS, which this server calls or sends a browser to. */
public final class LmsUrls {
    private static final int MAX_LENGTH = 2000;
    private static final Set<String> LOOPBACK = Set.of("localhost", "127.0.0.1", "[::1]");

    private LmsUrls() {}

    /** Accepts HTTPS, or HTTP to this machine. */
    public static URI checked(String url) {
        try {
            URI uri = new URI(url);
            if (url.length() <= MAX_LENGTH
                    && uri.getHost() != null
                    && uri.getPort() <= 65_535
                    && uri.getUserInfo() == null
                    && uri.getFragment() == null
                    && ("https".equals(uri.getScheme()) || ("http".equals(uri.getScheme()) && isLoopback(uri)))) {
                return uri;
            }
        } catch (URISyntaxException malformed) {
            throw refused(url);
        }
        throw refused(url);
    }

    /** Checks a URL that the LMS at {@code source} has sent. A remote LMS may not point us at this machine. */
    public static URI checkedFrom(String source, String url) {
        URI uri = checked(url);
        if (isLoopback(uri) && !isLoopback(checked(source))) {
            throw refused(url);
        }
        return uri;
    }

    public static String origin(URI uri) {
        boolean usual = uri.getPort() == -1 || uri.getPort() == ("https".equals(uri.getScheme()) ? 443 : 80);
        return (uri.getScheme() + "://" + uri.getHost() + (usual ? "" : ":" + uri.getPort())).toLowerCase(Locale.ROOT);
    }

    /** Encodes a query string, or the body of a form. */
    public static String encode(Map<String, String> fields) {
        return fields.keySet().stream()
                .sorted()
                .map(name -> name + "=" + URLEncoder.encode(fields.get(name), UTF_8))
                .collect(Collectors.joining("&"));
    }

    private static boolean isLoopback(URI uri) {
        return LOOPBACK.contains(uri.getHost().toLowerCase(Locale.ROOT));
    }

    private static LmsException refused(String url) {
        return new LmsException("lti.address.bad", LmsJson.line(url), 400);
    }
}
