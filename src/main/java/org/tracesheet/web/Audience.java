package org.tracesheet.web;

import java.util.Optional;
import org.springframework.web.method.HandlerMethod;

/** Those whom a handler serves. The three course roles are those in the course that {@code {course}} names. */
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
    /** The course's instructors. */
    INSTRUCTOR;

    /** The rule that a handler states, if it states one. */
    public static Optional<Audience> of(HandlerMethod handler) {
        return Optional.ofNullable(handler.getMethodAnnotation(Allow.class))
                .or(() -> Optional.ofNullable(handler.getBeanType().getAnnotation(Allow.class)))
                .map(Allow::value);
    }
}
