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
import org.tracesheet.account.SessionService;
import org.tracesheet.account.SignedIn;
import org.tracesheet.account.Viewer;
import org.tracesheet.web.Audience;
import org.tracesheet.web.HttpStatusException;
import org.tracesheet.web.SignInRequiredException;

/** Holds every request to its handler's {@link Allow}, and hands the handler its {@link Viewer} and {@link Member}. */
final class AuthorizationInterceptor implements HandlerInterceptor, HandlerMethodArgumentResolver {

    private final MemberService members;

    AuthorizationInterceptor(MemberService members) {
        this.members = members;
    }

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        if (handler instanceof ResourceHttpRequestHandler) {
            return true;
        }
        Audience audience = handler instanceof HandlerMethod method
                ? Audience.of(method).orElseThrow(HttpStatusException::forbidden)
                : null;
        if (audience == null) {
            throw HttpStatusException.forbidden();
        }
        if (audience == Audience.ANYONE) {
            try {
                identify(request);
            } catch (DataAccessException databaseAway) {
                return true; // practice and the error page can do without a name
            }
        } else {
            admit(identify(request).orElseThrow(SignInRequiredException::new), audience);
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

    private Optional<MemberService.Caller> identify(HttpServletRequest request) {
        Optional<SignedIn> signedIn = SignedIn.current();
        SessionService.requireReadable(request);
        Optional<MemberService.Caller> found = signedIn.flatMap(caller -> members.standing(caller, course(request)));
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

    private static void admit(MemberService.Caller standing, Audience audience) {
        boolean admitted = switch (audience) {
            case ANYONE, SIGNED_IN -> true;
            case TEACHER -> standing.viewer().teacher();
            case ADMIN -> standing.viewer().admin();
            case MEMBER -> isAtLeast(Role.STUDENT, standing);
            case ASSISTANT -> isAtLeast(Role.ASSISTANT, standing);
            case INSTRUCTOR -> isAtLeast(Role.INSTRUCTOR, standing);
        };
        if (!admitted) {
            throw HttpStatusException.forbidden();
        }
    }

    private static boolean isAtLeast(Role role, MemberService.Caller standing) {
        if (!standing.courseExists()) {
            throw HttpStatusException.notFound();
        }
        Member member = standing.member();
        return member != null && member.role().compareTo(role) >= 0;
    }
}
