package org.tracesheet.web;

import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import org.springframework.http.HttpHeaders;
import org.springframework.web.servlet.support.ServletUriComponentsBuilder;
import org.tracesheet.account.SessionService;

/** What a request shows of who sent it, and from where. */
public final class Requests {

    private Requests() {}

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

    /** The path that was asked for, even while its error is being shown. */
    static String path(HttpServletRequest request) {
        String uri = request.getAttribute(RequestDispatcher.ERROR_REQUEST_URI) instanceof String failed
                ? failed
                : request.getRequestURI();
        return uri.substring(request.getContextPath().length());
    }

    /** The page that a browser wants, or the one whose form it has sent. */
    static String returnPath(HttpServletRequest request) {
        if (request.getMethod().equals("GET")) {
            String query = request.getQueryString();
            return SessionService.localPath(path(request) + (query == null ? "" : "?" + query));
        }
        String site = ServletUriComponentsBuilder.fromContextPath(request).toUriString();
        String from = request.getHeader(HttpHeaders.REFERER);
        return SessionService.localPath(from != null && from.startsWith(site) ? from.substring(site.length()) : null);
    }
}
