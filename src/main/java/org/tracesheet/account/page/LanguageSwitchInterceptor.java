package org.tracesheet.account.page;

import static java.util.stream.Collectors.joining;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.tracesheet.account.AccountRepository;
import org.tracesheet.account.Viewer;
import org.tracesheet.language.Messages;
import org.tracesheet.web.LanguageResolver;
import org.tracesheet.web.Requests;

/**
 * Saves the language that {@code ?lang=} chooses, in the cookie and the account. It also gives templates the supported
 * {@code languages}, and {@code languageSwitch}, the start of a link that switches to one.
 */
@Component
class LanguageSwitchInterceptor implements HandlerInterceptor, WebMvcConfigurer {

    private final AccountRepository accounts;

    LanguageSwitchInterceptor(AccountRepository accounts) {
        this.accounts = accounts;
    }

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        registry.addInterceptor(this).order(1); // after the authorization check, which finds the viewer
    }

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        request.setAttribute("languages", Messages.languages());
        if (request.getDispatcherType() == DispatcherType.REQUEST && !Requests.isApi(request)) {
            // The reply to a form cannot be fetched again, and may hold the only copy of what was typed.
            if (request.getMethod().equals("GET")) {
                request.setAttribute("languageSwitch", switchLink(request.getQueryString()));
            }
            LanguageResolver.inQuery(request).map(Locale::toLanguageTag).ifPresent(tag -> {
                LanguageResolver.remember(tag, request, response);
                if (request.getAttribute(Viewer.ATTRIBUTE) instanceof Viewer viewer) {
                    accounts.changeLanguage(viewer.id(), tag);
                }
            });
        }
        return true;
    }

    /** A link to the same page that lacks only the language's tag. It leaves out the path, which may hold a token. */
    private static String switchLink(@Nullable String query) {
        return Stream.of(query == null ? new String[0] : query.split("&"))
                .filter(pair -> !pair.isEmpty() && !pair.startsWith("lang="))
                .map(pair -> pair + "&")
                .collect(joining("", "?", "lang="));
    }
}
