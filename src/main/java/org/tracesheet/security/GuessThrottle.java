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
import org.tracesheet.web.HttpStatusException;

/**
 * Limits wrong guesses at passwords and codes, without locking out a class that shares one IP address. Each node counts
 * for itself, and forgets a count ten minutes after it began.
 */
@Component
public class GuessThrottle {

    private static final Duration WINDOW = Duration.ofMinutes(10);
    private static final int PER_SUBJECT_AND_ADDRESS = 10;
    private static final int PER_SUBJECT = 100;
    private static final int PER_ADDRESS = 500;
    private static final int PER_SUBJECT_AT_A_BUSY_ADDRESS = 3;

    private final Cache<List<String>, AtomicInteger> failures;
    private final Cache<List<String>, Boolean> knownCodes;

    GuessThrottle(Clock clock) {
        failures = Caffeine.newBuilder()
                .ticker(() -> TimeUnit.MILLISECONDS.toNanos(clock.millis()))
                .expireAfterWrite(WINDOW)
                .maximumSize(50_000)
                .build();
        knownCodes = Caffeine.newBuilder().maximumSize(10_000).build();
    }

    /**
     * Tries a guess at one subject's secret, such as a password or one student's entry of an access code.
     *
     * @throws HttpStatusException 429, without trying the guess, after too many wrong ones
     */
    public boolean tryGuess(String subject, HttpServletRequest request, Supplier<Boolean> isRight) {
        String address = request.getRemoteAddr();
        AtomicInteger here = count("pair", subject, address);
        AtomicInteger anywhere = count("subject", subject);
        // Counted before it is tried, so that concurrent guesses cannot pass the limit.
        if (here.incrementAndGet() > limitAt(address) || anywhere.incrementAndGet() > PER_SUBJECT) {
            throw tooMany();
        }
        if (isRight.get()) {
            // Decremented, not reset: signing in to another account with the same login must not buy more guesses.
            here.decrementAndGet();
            anywhere.decrementAndGet();
            return true;
        }
        count("address", address).incrementAndGet();
        return false;
    }

    /** Whether {@link #tryGuess} would try one more guess. */
    public boolean allows(String subject, HttpServletRequest request) {
        String address = request.getRemoteAddr();
        return count("pair", subject, address).get() < limitAt(address)
                && count("subject", subject).get() < PER_SUBJECT;
    }

    /**
     * Looks up a code that belongs to no one person, such as a join code. An address that has tried too many wrong ones
     * may still use those it has already got right.
     */
    public <T> Optional<T> lookUp(String code, HttpServletRequest request, Supplier<Optional<T>> find) {
        List<String> codeAndAddress = List.of(code, request.getRemoteAddr());
        AtomicInteger wrong = count("codes", request.getRemoteAddr());
        if (wrong.get() >= PER_ADDRESS && knownCodes.getIfPresent(codeAndAddress) == null) {
            throw tooMany();
        }
        Optional<T> found = find.get();
        found.ifPresentOrElse(right -> knownCodes.put(codeAndAddress, true), wrong::incrementAndGet);
        return found;
    }

    private int limitAt(String address) {
        return count("address", address).get() < PER_ADDRESS ? PER_SUBJECT_AND_ADDRESS : PER_SUBJECT_AT_A_BUSY_ADDRESS;
    }

    private AtomicInteger count(String... counter) {
        return failures.get(List.of(counter), unused -> new AtomicInteger());
    }

    private static HttpStatusException tooMany() {
        return new HttpStatusException(HttpStatus.TOO_MANY_REQUESTS, "account.throttled", WINDOW.toMinutes());
    }
}
