package org.tracesheet.course;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.dao.DataAccessException;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.resource.ResourceHttpRequestHandler;
import org.tracesheet.account.Audience;
import org.tracesheet.account.Refusal;
import org.tracesheet.account.Sessions;
import org.tracesheet.account.SignInNeeded;
import org.tracesheet.account.SignedIn;
import org.tracesheet.account.Viewer;

/** Holds every request to its handler's {@link Allow}, and hands the handler its {@link Viewer} and {@link Member}. */
final class Gate implements HandlerInterceptor, HandlerMethodArgumentResolver {

    private final Members members;

    Gate(Members members) {
        this.members = members;
    }

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        if (handler instanceof ResourceHttpRequestHandler) {
            return true;
        }
        Audience audience =
                handler instanceof HandlerMethod method ? Audience.of(method).orElseThrow(Refusal::forbidden) : null;
        if (audience == null) {
            throw Refusal.forbidden();
        }
        if (audience == Audience.ANYONE) {
            try {
                identify(request);
            } catch (DataAccessException databaseAway) {
                return true; // practice and the error page can do without a name
            }
        } else {
            admit(identify(request).orElseThrow(SignInNeeded::new), audience);
        }
        return true;
    }

    @Override
    public boolean supportsParameter(MethodParameter parameter) {
        return parameter.getParameterType() == Viewer.class || parameter.getParameterType() == Member.class;
    }

    @Override
    public @Nullable Object resolveArgument(
            MethodParameter parameter,
            @Nullable ModelAndViewContainer model,
            NativeWebRequest request,
            @Nullable WebDataBinderFactory binders) {
        String attribute = parameter.getParameterType() == Viewer.class ? Viewer.ATTRIBUTE : Member.ATTRIBUTE;
        return request.getAttribute(attribute, RequestAttributes.SCOPE_REQUEST);
    }

    private Optional<Members.Standing> identify(HttpServletRequest request) {
        Optional<SignedIn> signedIn = SignedIn.current();
        Sessions.requireReadable(request);
        Optional<Members.Standing> found = signedIn.flatMap(caller -> members.standing(caller, course(request)));
        found.ifPresent(standing -> {
            request.setAttribute(Viewer.ATTRIBUTE, standing.viewer());
            request.setAttribute(Member.ATTRIBUTE, standing.member());
        });
        return found;
    }

    private static String course(HttpServletRequest request) {
        return request.getAttribute(HandlerMapping.URI_TEMPLATE_VARIABLES_ATTRIBUTE) instanceof Map<?, ?> variables
                        && variables.get("course") instanceof String slug
                ? slug
                : "";
    }

    private static void admit(Members.Standing standing, Audience audience) {
        boolean admitted = switch (audience) {
            case ANYONE, SIGNED_IN -> true;
            case TEACHER -> standing.viewer().teacher();
            case ADMIN -> standing.viewer().admin();
            case MEMBER -> isAtLeast(Role.STUDENT, standing);
            case ASSISTANT -> isAtLeast(Role.ASSISTANT, standing);
            case INSTRUCTOR -> isAtLeast(Role.INSTRUCTOR, standing);
        };
        if (!admitted) {
            throw Refusal.forbidden();
        }
    }

    private static boolean isAtLeast(Role role, Members.Standing standing) {
        if (!standing.courseExists()) {
            throw Refusal.notFound();
        }
        Member member = standing.member();
        return member != null && member.role().compareTo(role) >= 0;
    }
}
