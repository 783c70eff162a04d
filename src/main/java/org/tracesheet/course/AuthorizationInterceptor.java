package org.tracesheet.course;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.dao.DataAccessException;
import org.springframework.stereotype.Component;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.resource.ResourceHttpRequestHandler;
import org.tracesheet.account.SignedIn;
import org.tracesheet.account.Viewer;
import org.tracesheet.account.ViewerRepository;
import org.tracesheet.security.DatabaseSessionConfiguration;
import org.tracesheet.web.Audience;
import org.tracesheet.web.HttpStatusException;
import org.tracesheet.web.SignInRequiredException;

/** Enforces each handler's {@code @Allow}, and supplies its {@link Viewer} and {@link Member} arguments. */
@Component
class AuthorizationInterceptor implements HandlerInterceptor, HandlerMethodArgumentResolver, WebMvcConfigurer {

    private final ViewerRepository viewers;
    private final MemberService members;
    private final CourseRepository courses;

    AuthorizationInterceptor(ViewerRepository viewers, MemberService members, CourseRepository courses) {
        this.viewers = viewers;
        this.members = members;
        this.courses = courses;
    }

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        registry.addInterceptor(this);
    }

    @Override
    public void addArgumentResolvers(List<HandlerMethodArgumentResolver> resolvers) {
        resolvers.add(this);
    }

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        if (handler instanceof ResourceHttpRequestHandler) {
            return true;
        }
        Optional<Audience> declared = handler instanceof HandlerMethod method ? Audience.of(method) : Optional.empty();
        Audience audience = declared.orElseThrow(HttpStatusException::forbidden);
        if (audience == Audience.ANYONE) {
            try {
                identify(request);
            } catch (DataAccessException databaseDown) {
                // Practice and the error page work without knowing the caller.
            }
            return true;
        }
        Viewer viewer = identify(request).orElseThrow(SignInRequiredException::new);
        if (!isIn(audience, viewer, request)) {
            throw HttpStatusException.forbidden();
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
        return request.getAttribute(attribute, NativeWebRequest.SCOPE_REQUEST);
    }

    /** Finds the viewer, and their seat if the path names a course, and sets both as request attributes. */
    private Optional<Viewer> identify(HttpServletRequest request) {
        Optional<SignedIn> signedIn = SignedIn.current(); // reads the session
        DatabaseSessionConfiguration.rethrowReadFailure(request);
        Optional<Viewer> viewer = signedIn.flatMap(viewers::find);
        viewer.ifPresent(found -> request.setAttribute(Viewer.ATTRIBUTE, found));
        viewer.flatMap(found -> courseSlug(request).flatMap(slug -> members.find(found, slug)))
                .ifPresent(member -> request.setAttribute(Member.ATTRIBUTE, member));
        return viewer;
    }

    private boolean isIn(Audience audience, Viewer viewer, HttpServletRequest request) {
        return switch (audience) {
            case ANYONE, SIGNED_IN -> true;
            case TEACHER -> viewer.teacher();
            case ADMIN -> viewer.admin();
            case MEMBER -> isAtLeast(Role.STUDENT, request);
            case ASSISTANT -> isAtLeast(Role.ASSISTANT, request);
            case INSTRUCTOR -> isAtLeast(Role.INSTRUCTOR, request);
        };
    }

    private boolean isAtLeast(Role role, HttpServletRequest request) {
        if (request.getAttribute(Member.ATTRIBUTE) instanceof Member member) {
            return member.role().compareTo(role) >= 0;
        }
        if (courseSlug(request).filter(courses::existsBySlug).isEmpty()) {
            throw HttpStatusException.notFound();
        }
        return false;
    }

    private static Optional<String> courseSlug(HttpServletRequest request) {
        return request.getAttribute(HandlerMapping.URI_TEMPLATE_VARIABLES_ATTRIBUTE) instanceof Map<?, ?> variables
                ? Optional.ofNullable((String) variables.get("course"))
                : Optional.empty();
    }
}
