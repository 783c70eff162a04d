package org.tracesheet.attempt.control;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import org.springframework.dao.DataAccessException;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.tracesheet.attempt.WorksheetControlRepository;
import org.tracesheet.course.publishing.WorksheetRepository;
import org.tracesheet.web.HttpStatusException;

/** Closes practice while anyone is sitting an exam that asks for that. For {@code /practice}, the answer is cached. */
@Component
public class PracticePause implements HandlerInterceptor, WebMvcConfigurer {

    private static final Duration CACHED_FOR = Duration.ofSeconds(2);

    private final WorksheetControlRepository controls;
    private final WorksheetRepository worksheets;
    private final Clock clock;
    private final AtomicReference<Instant> lastQuery = new AtomicReference<>(Instant.EPOCH);
    private volatile boolean paused;

    PracticePause(WorksheetControlRepository controls, WorksheetRepository worksheets, Clock clock) {
        this.controls = controls;
        this.worksheets = worksheets;
        this.clock = clock;
    }

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        registry.addInterceptor(this).addPathPatterns("/practice/**").order(2);
    }

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        refuseIf(isPaused());
        return true;
    }

    /** For a course's own practice worksheets, which only an exam of that course closes. */
    public void refuseIfPausedIn(long courseId) {
        Set<Long> exams = controls.findPausingExams();
        refuseIf(!exams.isEmpty()
                && worksheets.findSlugs(Set.of(courseId)).keySet().stream().anyMatch(exams::contains));
    }

    public void clearCache() {
        lastQuery.set(Instant.EPOCH);
    }

    /** One request queries. The others use the last answer meanwhile, and so do all while the database is away. */
    public boolean isPaused() {
        Instant now = clock.instant();
        Instant last = lastQuery.get();
        if (Duration.between(last, now).abs().compareTo(CACHED_FOR) < 0 || !lastQuery.compareAndSet(last, now)) {
            return paused;
        }
        try {
            paused = !controls.findPausingExams().isEmpty();
        } catch (DataAccessException away) {
            lastQuery.set(clock.instant());
        }
        return paused;
    }

    private static void refuseIf(boolean paused) {
        if (paused) {
            throw new HttpStatusException(HttpStatus.FORBIDDEN, "attempt.practice-paused");
        }
    }
}
