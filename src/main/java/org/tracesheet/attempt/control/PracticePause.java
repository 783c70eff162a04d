package org.tracesheet.attempt.control;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.atomic.AtomicReference;
import org.springframework.dao.DataAccessException;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.tracesheet.attempt.WorksheetControlRepository;
import org.tracesheet.language.Text;
import org.tracesheet.web.HttpStatusException;

/** Closes public practice while an exam that asks for it is being sat. A node asks the database every few seconds. */
@Component
public class PracticePause implements HandlerInterceptor, WebMvcConfigurer {

    private static final Duration FRESH_FOR = Duration.ofSeconds(2);

    private final WorksheetControlRepository controls;
    private final Clock clock;
    private final AtomicReference<Instant> asked = new AtomicReference<>(Instant.EPOCH);
    private volatile boolean paused;

    PracticePause(WorksheetControlRepository controls, Clock clock) {
        this.controls = controls;
        this.clock = clock;
    }

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        registry.addInterceptor(this).addPathPatterns("/practice/**").order(2);
    }

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        if (isPaused()) {
            throw new HttpStatusException(HttpStatus.FORBIDDEN, Text.of("attempt.practice-paused"));
        }
        return true;
    }

    /** Makes this node ask again at the next request. */
    public void forget() {
        asked.set(Instant.EPOCH);
    }

    /** One request asks; the others go by the last answer meanwhile, and so do all while the database is away. */
    public boolean isPaused() {
        Instant now = clock.instant();
        Instant last = asked.get();
        if (Duration.between(last, now).abs().compareTo(FRESH_FOR) < 0 || !asked.compareAndSet(last, now)) {
            return paused;
        }
        try {
            paused = controls.isPracticePaused();
        } catch (DataAccessException away) {
            asked.set(clock.instant());
        }
        return paused;
    }
}
