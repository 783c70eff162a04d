package org.tracesheet.security;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.servlet.http.HttpServletRequest;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.tracesheet.language.Text;
import org.tracesheet.web.HttpStatusException;

/**
 * Slows guessing without shutting out a class that shares one address. Only failures count, each node counts for
 * itself, and a count is forgotten ten minutes after it began.
 */
@Component
public class GuessThrottle {

    private static final Duration WINDOW = Duration.ofMinutes(10);
    private static final int PER_SUBJECT_AND_ADDRESS = 10;
    private static final int PER_SUBJECT = 100;
    private static final int PER_ADDRESS = 500;
    private static final int PER_SUBJECT_AT_A_BUSY_ADDRESS = 3;

    private final Cache<List<String>, AtomicInteger> failures;
    private final Cache<List<String>, Boolean> knownCodes =
            Caffeine.newBuilder().maximumSize(10_000).build();

    GuessThrottle(Clock clock) {
        failures = Caffeine.newBuilder()
                .ticker(() -> TimeUnit.MILLISECONDS.toNanos(clock.millis()))
                .expireAfterWrite(WINDOW)
                .maximumSize(50_000)
                .build();
    }

    /**
     * Tries a guess at one subject's secret, such as a password or one student's entry of an access code.
     *
     * @throws Refusal without trying it, after too many wrong ones
     */
    public boolean tryGuess(String subject, HttpServletRequest request, Supplier<Boolean> isRight) {
        String address = request.getRemoteAddr();
        AtomicInteger here = count("pair", subject, address);
        AtomicInteger anywhere = count("subject", subject);
        // Counted before it is tried, so that guesses sent together cannot pass the limit.
        if (here.incrementAndGet() > limitAt(address) || anywhere.incrementAndGet() > PER_SUBJECT) {
            throw tooMany();
        }
        if (isRight.get()) {
            // Taken back, not reset: signing in to a namesake account must not buy more guesses.
            here.decrementAndGet();
            anywhere.decrementAndGet();
            return true;
        }
        count("address", address).incrementAndGet();
        return false;
    }

    /**
     * Looks up a code that belongs to nobody in particular, such as a join code. An address that has tried too many
     * wrong ones may still use those it has already got right.
     */
    public <T> Optional<T> lookUp(String code, HttpServletRequest request, Supplier<Optional<T>> find) {
        String address = request.getRemoteAddr();
        List<String> known = List.of(code, address);
        AtomicInteger wrong = count("codes", address);
        if (wrong.get() >= PER_ADDRESS && knownCodes.getIfPresent(known) == null) {
            throw tooMany();
        }
        Optional<T> found = find.get();
        if (found.isPresent()) {
            knownCodes.put(known, true);
        } else {
            wrong.incrementAndGet();
        }
        return found;
    }

    public boolean allows(String subject, HttpServletRequest request) {
        String address = request.getRemoteAddr();
        return count("pair", subject, address).get() < limitAt(address)
                && count("subject", subject).get() < PER_SUBJECT;
    }

    private int limitAt(String address) {
        return count("address", address).get() < PER_ADDRESS ? PER_SUBJECT_AND_ADDRESS : PER_SUBJECT_AT_A_BUSY_ADDRESS;
    }

    private AtomicInteger count(String... key) {
        return failures.get(List.of(key), unused -> new AtomicInteger());
    }

    private static HttpStatusException tooMany() {
        return new HttpStatusException(HttpStatus.TOO_MANY_REQUESTS, Text.of("account.throttled", WINDOW.toMinutes()));
    }
}
