package org.tracesheet.web;

import java.util.Optional;
import org.springframework.web.method.HandlerMethod;

/**
 * Who may call a handler; {@code course.AuthorizationInterceptor} enforces it. The last three are roles in the course
 * that the path variable {@code {course}} names.
 */
public enum Audience {
    ANYONE,
    SIGNED_IN,
    /** Whoever may create courses and issue API tokens. */
    TEACHER,
    ADMIN,
    /** The course's students and staff. */
    MEMBER,
    /** The course's assistants and instructors. */
    ASSISTANT,
    INSTRUCTOR;

    /** The audience in the handler's {@link Allow}, or else in its controller's. */
    public static Optional<Audience> of(HandlerMethod handler) {
        return Optional.ofNullable(handler.getMethodAnnotation(Allow.class))
                .or(() -> Optional.ofNullable(handler.getBeanType().getAnnotation(Allow.class)))
                .map(Allow::value);
    }
}
