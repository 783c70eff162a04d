package org.tracesheet.lti;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RetryPolicyTest {

    @ParameterizedTest
    @CsvSource({"0, 30", "1, 60", "6, 1920", "7, 3600", "100000, 3600"})
    void theDelayDoublesUpToAnHour(int earlierTries, long seconds) {
        assertThat(RetryPolicy.delay(earlierTries)).hasSeconds(seconds);
    }

    @ParameterizedTest
    @CsvSource({
        "0, true",
        "302, true",
        "400, false",
        "401, true",
        "403, false",
        "408, true",
        "409, true",
        "422, false",
        "425, true",
        "429, true",
        "500, true"
    })
    void onlyAClientErrorIsFinal(int status, boolean retryable) {
        assertThat(RetryPolicy.isRetryable(new LmsException("lti.lms.answered", "", status)))
                .isEqualTo(retryable);
    }

    @Test
    void theRateLimitOfCanvasIsRetried() {
        assertThat(RetryPolicy.isRetryable(new LmsException("lti.lms.answered", "403 Rate Limit Exceeded", 403)))
                .isTrue();
    }
}
