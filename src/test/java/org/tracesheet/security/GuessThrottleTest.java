package org.tracesheet.security;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jakarta.servlet.http.HttpServletRequest;
import java.time.Duration;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.springframework.mock.web.MockHttpServletRequest;
import org.tracesheet.TestClock;
import org.tracesheet.web.HttpStatusException;

class GuessThrottleTest {

    private static final MockHttpServletRequest CLASSROOM = from("192.0.2.1");

    private final TestClock clock = new TestClock();
    private final GuessThrottle throttle = new GuessThrottle(clock);

    @Test
    void tenWrongGuessesStopEvenTheRightOneForTenMinutes() {
        guessWrong("one", CLASSROOM, 10);

        assertThatThrownBy(() -> throttle.tryGuess("one", CLASSROOM, () -> true))
                .isInstanceOf(HttpStatusException.class);
        assertThat(throttle.tryGuess("one", from("192.0.2.2"), () -> true)).isTrue();
        clock.advance(Duration.ofMinutes(10));
        assertThat(throttle.tryGuess("one", CLASSROOM, () -> true)).isTrue();
    }

    @Test
    void aRightGuessBuysNoMoreWrongOnes() {
        guessWrong("one", CLASSROOM, 9);
        throttle.tryGuess("one", CLASSROOM, () -> true);
        guessWrong("one", CLASSROOM, 1);

        assertThatThrownBy(() -> guessWrong("one", CLASSROOM, 1)).isInstanceOf(HttpStatusException.class);
    }

    @Test
    void manyAddressesShareOneLimit() {
        IntStream.range(0, 10).forEach(host -> guessWrong("one", from("192.0.2." + host), 10));

        assertThatThrownBy(() -> guessWrong("one", from("192.0.2.99"), 1)).isInstanceOf(HttpStatusException.class);
    }

    @Test
    void aWholeClassGetsInFromOneAddressThoughEachMistypesTwice() {
        for (int student = 0; student < 2000; student++) {
            guessWrong("student " + student, CLASSROOM, 2);
            assertThat(throttle.tryGuess("student " + student, CLASSROOM, () -> true))
                    .isTrue();
        }
        assertThatThrownBy(() -> guessWrong("another", CLASSROOM, 4)).isInstanceOf(HttpStatusException.class);
    }

    @Test
    void wrongCodesStopNewCodesButNotTheOneThatTheClassIsUsing() {
        throttle.lookUp("ours", CLASSROOM, () -> Optional.of("course"));
        IntStream.range(0, 500).forEach(code -> throttle.lookUp("wrong " + code, CLASSROOM, Optional::empty));

        assertThatThrownBy(() -> throttle.lookUp("theirs", CLASSROOM, () -> Optional.of("other")))
                .isInstanceOf(HttpStatusException.class);
        assertThat(throttle.lookUp("ours", CLASSROOM, () -> Optional.of("course")))
                .contains("course");
    }

    private void guessWrong(String subject, HttpServletRequest request, int times) {
        IntStream.range(0, times).forEach(time -> throttle.tryGuess(subject, request, () -> false));
    }

    private static MockHttpServletRequest from(String address) {
        MockHttpServletRequest request = new MockHttpServletRequest();
        request.setRemoteAddr(address);
        return request;
    }
}
