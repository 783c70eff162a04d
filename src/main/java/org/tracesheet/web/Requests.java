package org.tracesheet.web;

import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;
import org.springframework.web.servlet.support.ServletUriComponentsBuilder;

/** Reads from a request what kind of client sent it, and from which page. */
public final class Requests {

    private static final Pattern LOCAL_PATH = Pattern.compile("/(?!/)[\\w\\-.~/?&=%+:,@*]*");

    private Requests() {}

    /** The request that this thread is handling. */
    public static HttpServletRequest current() {
        return attributes().getRequest();
    }

    public static HttpServletResponse currentResponse() {
        return Objects.requireNonNull(attributes().getResponse());
    }

    /** Whether it comes through the API, or from a page's script, which should send {@code X-Requested-With}. */
    public static boolean isFromProgram(HttpServletRequest request) {
        String mode = request.getHeader("Sec-Fetch-Mode");
        String with = request.getHeader("X-Requested-With");
        return isApi(request)
                || (with != null && !with.contains(".")) // Android's web views send their app's package name
                || (mode != null && !mode.equals("navigate"));
    }

    public static boolean isApi(HttpServletRequest request) {
        return path(request).startsWith("/api/");
    }

    /** The first value of each parameter, in the order of the form. The map is the caller's to change. */
    public static Map<String, String> formFields(HttpServletRequest request) {
        Map<String, String> fields = new LinkedHashMap<>();
        request.getParameterMap().forEach((name, values) -> fields.put(name, values[0]));
        return fields;
    }

    /** A safe target for a redirect: the path if it is one on this site, or else the home page. */
    public static String localPath(@Nullable String path) {
        return path != null && LOCAL_PATH.matcher(path).matches() ? path : "/";
    }

    /** The request's own path, without its query, as a safe target for a redirect. */
    public static String localPath(HttpServletRequest request) {
        return localPath(path(request));
    }

    /** The path that was requested, even during the dispatch to the error page. */
    static String path(HttpServletRequest request) {
        String uri = request.getAttribute(RequestDispatcher.ERROR_REQUEST_URI) instanceof String failed
                ? failed
                : request.getRequestURI();
        return uri.substring(request.getContextPath().length());
    }

    /** Where to return after signing in: the page that was requested, or the page whose form was posted. */
    static String returnPath(HttpServletRequest request) {
        if (request.getMethod().equals("GET")) {
            String query = request.getQueryString();
            return localPath(path(request) + (query == null ? "" : "?" + query));
        }
        String site = ServletUriComponentsBuilder.fromContextPath(request).toUriString();
        String referer = request.getHeader(HttpHeaders.REFERER);
        return referer != null && referer.startsWith(site) ? localPath(referer.substring(site.length())) : "/";
    }

    private static ServletRequestAttributes attributes() {
        return (ServletRequestAttributes) RequestContextHolder.currentRequestAttributes();
    }
}
