package org.tracesheet.account;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jakarta.servlet.http.HttpServletRequest;
import java.time.Duration;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.springframework.mock.web.MockHttpServletRequest;
import org.tracesheet.TestClock;

class ThrottleTest {

    private static final MockHttpServletRequest CLASSROOM = from("192.0.2.1");

    private final TestClock clock = new TestClock();
    private final Throttle throttle = new Throttle(clock);

    @Test
    void tenWrongGuessesStopEvenTheRightOneForTenMinutes() {
        guessWrong("one", CLASSROOM, 10);

        assertThatThrownBy(() -> throttle.attempt("one", CLASSROOM, () -> true)).isInstanceOf(Refusal.class);
        assertThat(throttle.attempt("one", from("192.0.2.2"), () -> true)).isTrue();
        clock.advance(Duration.ofMinutes(10));
        assertThat(throttle.attempt("one", CLASSROOM, () -> true)).isTrue();
    }

    @Test
    void aRightGuessBuysNoMoreWrongOnes() {
        guessWrong("one", CLASSROOM, 9);
        throttle.attempt("one", CLASSROOM, () -> true);
        guessWrong("one", CLASSROOM, 1);

        assertThatThrownBy(() -> guessWrong("one", CLASSROOM, 1)).isInstanceOf(Refusal.class);
    }

    @Test
    void manyAddressesShareOneLimit() {
        IntStream.range(0, 10).forEach(host -> guessWrong("one", from("192.0.2." + host), 10));

        assertThatThrownBy(() -> guessWrong("one", from("192.0.2.99"), 1)).isInstanceOf(Refusal.class);
    }

    @Test
    void aWholeClassGetsInFromOneAddressThoughEachMistypesTwice() {
        for (int student = 0; student < 2000; student++) {
            guessWrong("student " + student, CLASSROOM, 2);
            assertThat(throttle.attempt("student " + student, CLASSROOM, () -> true))
                    .isTrue();
        }
        assertThatThrownBy(() -> guessWrong("another", CLASSROOM, 4)).isInstanceOf(Refusal.class);
    }

    @Test
    void wrongCodesStopNewCodesButNotTheOneThatTheClassIsUsing() {
        throttle.lookUp("ours", CLASSROOM, () -> Optional.of("course"));
        IntStream.range(0, 500).forEach(code -> throttle.lookUp("wrong " + code, CLASSROOM, Optional::empty));

        assertThatThrownBy(() -> throttle.lookUp("theirs", CLASSROOM, () -> Optional.of("other")))
                .isInstanceOf(Refusal.class);
        assertThat(throttle.lookUp("ours", CLASSROOM, () -> Optional.of("course")))
                .contains("course");
    }

    private void guessWrong(String subject, HttpServletRequest request, int times) {
        IntStream.range(0, times).forEach(time -> throttle.attempt(subject, request, () -> false));
    }

    private static MockHttpServletRequest from(String address) {
        MockHttpServletRequest request = new MockHttpServletRequest();
        request.setRemoteAddr(address);
        return request;
    }
}
