package org.tracesheet.web;

import static java.util.stream.Collectors.joining;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpMethod;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.i18n.AcceptHeaderLocaleResolver;
import org.springframework.web.util.WebUtils;
import org.tracesheet.account.AccountRepository;
import org.tracesheet.account.Viewer;
import org.tracesheet.language.Messages;

/**
 * Chooses a request's language: the one that {@code ?lang=} asks for, else the one chosen before, else the browser's.
 * Templates find those on offer as {@code languages}, and the start of a link to one as {@code languageSwitch}.
 */
@Component("localeResolver")
public class LanguageResolver extends AcceptHeaderLocaleResolver implements HandlerInterceptor {

    private static final String COOKIE = "lang";
    private static final Pattern SWITCH = Pattern.compile("(?:^|&)lang=([\\w-]+)");

    private final AccountRepository accounts;

    LanguageResolver(AccountRepository accounts) {
        this.accounts = accounts;
        setSupportedLocales(Messages.languages());
        setDefaultLocale(Locale.ENGLISH);
    }

    /** Keeps a choice in the browser; an empty one goes back to the browser's own language. */
    public static void remember(String tag, HttpServletRequest request, HttpServletResponse response) {
        Cookie cookie = new Cookie(COOKIE, tag);
        cookie.setPath(request.getContextPath() + "/");
        cookie.setMaxAge(tag.isEmpty() ? 0 : (int) Duration.ofDays(365).toSeconds());
        cookie.setHttpOnly(true);
        cookie.setSecure(request.isSecure());
        response.addCookie(cookie);
    }

    public Optional<Locale> offered(@Nullable String tag) {
        return getSupportedLocales().stream()
                .filter(language -> language.toLanguageTag().equalsIgnoreCase(tag))
                .findFirst();
    }

    @Override
    public Locale resolveLocale(HttpServletRequest request) {
        return asked(request)
                .or(() -> Optional.ofNullable(WebUtils.getCookie(request, COOKIE))
                        .flatMap(cookie -> offered(cookie.getValue())))
                .orElseGet(() -> super.resolveLocale(request));
    }

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        request.setAttribute("languages", getSupportedLocales());
        if (request.getDispatcherType() == DispatcherType.REQUEST && !Requests.isApi(request)) {
            // The reply to a form cannot be fetched again, and may hold the only copy of what was typed.
            if (HttpMethod.GET.matches(request.getMethod())) {
                request.setAttribute("languageSwitch", switchFrom(request.getQueryString()));
            }
            asked(request).map(Locale::toLanguageTag).ifPresent(tag -> {
                remember(tag, request, response);
                if (request.getAttribute(Viewer.ATTRIBUTE) instanceof Viewer viewer) {
                    accounts.changeLanguage(viewer.id(), tag);
                }
            });
        }
        return true;
    }

    /** A link to the same page that lacks only the language's tag. It leaves out the path, which may hold a token. */
    private static String switchFrom(@Nullable String query) {
        return Stream.ofNullable(query)
                .flatMap(pairs -> Stream.of(pairs.split("&")))
                .filter(pair -> !pair.isEmpty() && !pair.startsWith("lang="))
                .map(pair -> pair + "&")
                .collect(joining("", "?", "lang="));
    }

    /** Read from the query itself: asking for a parameter would parse the body, which may be what has just failed. */
    private Optional<Locale> asked(HttpServletRequest request) {
        return Optional.ofNullable(request.getQueryString())
                .map(SWITCH::matcher)
                .filter(Matcher::find)
                .flatMap(match -> offered(match.group(1)));
    }
}
