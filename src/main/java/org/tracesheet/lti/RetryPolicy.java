package org.tracesheet.lti;

import java.time.Duration;
import java.util.Set;

/**
 * Which failed calls to an LMS are tried again, and when. Only the sending of scores is retried in the background
 * ({@code score.ScoreSender}), with no limit on the tries. Any other failure is shown to the person who is waiting.
 *
 * <p>Within one try, {@code LtiServiceClient} repeats a call once with a new access token after a 401, and
 * {@code ScoreSender} posts again after Canvas's 422. A try that never ends is taken over when its lease in
 * {@code ScoreOutboxRepository} runs out.
 */
public final class RetryPolicy {
    private static final Duration FIRST_DELAY = Duration.ofSeconds(30);
    private static final Duration MAX_DELAY = Duration.ofHours(1);
    private static final Set<Integer> TRANSIENT_CLIENT_ERRORS = Set.of(401, 408, 409, 425, 429);

    private RetryPolicy() {}

    /** The wait after a failure: it doubles with each earlier try, up to the maximum. */
    public static Duration delay(int earlierTries) {
        Duration doubled = FIRST_DELAY.multipliedBy(1L << Math.min(earlierTries, 30));
        return doubled.compareTo(MAX_DELAY) < 0 ? doubled : MAX_DELAY;
    }

    /** Any failure but a 4xx, and also the transient 4xx codes and Canvas's rate limit, which it reports as 403. */
    public static boolean isRetryable(LmsException failure) {
        return failure.status() / 100 != 4
                || TRANSIENT_CLIENT_ERRORS.contains(failure.status())
                || failure.detail().contains("Rate Limit Exceeded");
    }
}
