package org.tracesheet.lti;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLEncoder;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Which addresses this server will call, or send a browser to. */
public final class LmsUrls {
    private static final int LONGEST = 2000;
    private static final Set<String> LOOPBACK = Set.of("localhost", "127.0.0.1", "[::1]");

    private LmsUrls() {}

    /** An HTTPS address, or an HTTP one on this machine. */
    public static URI checked(String address) {
        try {
            URI uri = new URI(address);
            if (address.length() <= LONGEST
                    && uri.getHost() != null
                    && uri.getPort() <= 65_535
                    && uri.getUserInfo() == null
                    && uri.getFragment() == null
                    && ("https".equals(uri.getScheme()) || ("http".equals(uri.getScheme()) && isLoopback(uri)))) {
                return uri;
            }
        } catch (URISyntaxException malformed) {
            throw refused(address);
        }
        throw refused(address);
    }

    /** An address that the LMS at {@code source} has named. One that is elsewhere may not point at this machine. */
    public static URI namedBy(String source, String address) {
        URI uri = checked(address);
        if (isLoopback(uri) && !isLoopback(checked(source))) {
            throw refused(address);
        }
        return uri;
    }

    public static String origin(URI uri) {
        boolean usual = uri.getPort() == -1 || uri.getPort() == ("https".equals(uri.getScheme()) ? 443 : 80);
        return (uri.getScheme() + "://" + uri.getHost() + (usual ? "" : ":" + uri.getPort())).toLowerCase(Locale.ROOT);
    }

    /** As a query, or as the body of a form. */
    public static String encode(Map<String, String> fields) {
        return new TreeMap<>(fields)
                .entrySet().stream()
                        .map(field -> field.getKey() + "=" + URLEncoder.encode(field.getValue(), UTF_8))
                        .collect(Collectors.joining("&"));
    }

    private static boolean isLoopback(URI uri) {
        return LOOPBACK.contains(uri.getHost().toLowerCase(Locale.ROOT));
    }

    private static LmsException refused(String address) {
        return new LmsException("lti.address.bad", LmsJson.line(address), 400);
    }
}
