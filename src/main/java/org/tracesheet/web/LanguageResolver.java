package org.tracesheet.web;

import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Duration;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.i18n.AcceptHeaderLocaleResolver;
import org.springframework.web.util.WebUtils;
import org.tracesheet.language.Messages;

/** Picks a request's language: that of {@code ?lang=}, else the one in the cookie, else the browser's. */
@Component("localeResolver")
public class LanguageResolver extends AcceptHeaderLocaleResolver {

    private static final String COOKIE = "lang";
    private static final Pattern QUERY_PARAMETER = Pattern.compile("(?:^|&)lang=([\\w-]+)");

    LanguageResolver() {
        setSupportedLocales(Messages.languages());
        setDefaultLocale(Locale.ENGLISH);
    }

    /** Stores a choice in the cookie. Null deletes it, so that the browser's own language applies again. */
    public static void remember(@Nullable String tag, HttpServletRequest request, HttpServletResponse response) {
        Cookie cookie = new Cookie(COOKIE, tag == null ? "" : tag);
        cookie.setPath(request.getContextPath() + "/");
        cookie.setMaxAge(tag == null ? 0 : (int) Duration.ofDays(365).toSeconds());
        cookie.setHttpOnly(true);
        cookie.setSecure(request.isSecure());
        response.addCookie(cookie);
    }

    /** The language with this tag, if there is a translation for it. */
    public static Optional<Locale> supported(@Nullable String tag) {
        return Messages.languages().stream()
                .filter(language -> language.toLanguageTag().equalsIgnoreCase(tag))
                .findFirst();
    }

    /** Reads the raw query, because {@code getParameter} would parse the body, which may be what has just failed. */
    public static Optional<Locale> inQuery(HttpServletRequest request) {
        Matcher match = QUERY_PARAMETER.matcher(Objects.requireNonNullElse(request.getQueryString(), ""));
        return match.find() ? supported(match.group(1)) : Optional.empty();
    }

    @Override
    public Locale resolveLocale(HttpServletRequest request) {
        Cookie cookie = WebUtils.getCookie(request, COOKIE);
        return inQuery(request)
                .or(() -> cookie == null ? Optional.empty() : supported(cookie.getValue()))
                .orElseGet(() -> super.resolveLocale(request));
    }
}
