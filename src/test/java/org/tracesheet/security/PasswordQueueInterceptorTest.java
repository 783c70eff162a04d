package org.tracesheet.security;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.mock.web.MockAsyncContext;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.web.method.HandlerMethod;
import org.tracesheet.web.HttpStatusException;

class PasswordQueueInterceptorTest {

    private final PasswordQueueInterceptor queue = new PasswordQueueInterceptor(1, 3);
    private final MockHttpServletResponse response = new MockHttpServletResponse();
    private final List<String> resumed = new ArrayList<>();

    @HashesPasswords
    public void hash() {}

    @Test
    void requestsWaitWithoutAThreadAndResumeInOrder() throws Exception {
        MockHttpServletRequest first = arrive("first");
        MockHttpServletRequest second = arrive("second");
        MockHttpServletRequest gaveUp = arrive("gave up");
        MockHttpServletRequest fourth = arrive("fourth");
        assertThatThrownBy(() -> arrive("one too many")).isInstanceOf(HttpStatusException.class);
        assertThat(first.isAsyncStarted()).isFalse();
        assertThat(queue.preHandle(new MockHttpServletRequest(), response, new HandlerMethod(this, "toString")))
                .isTrue();

        gaveUp.getAsyncContext().complete();
        assertThat(resumed).isEmpty();
        queue.afterCompletion(first, response, this, null);
        assertThat(resumed).containsExactly("second");
        second.getAsyncContext().complete();
        assertThat(resumed).containsExactly("second", "fourth");
        fourth.getAsyncContext().complete();

        assertThat(arrive("later").isAsyncStarted()).isFalse();
        assertThat(arrive("later still").isAsyncStarted()).isTrue();
    }

    private MockHttpServletRequest arrive(String name) throws Exception {
        MockHttpServletRequest request = new MockHttpServletRequest();
        request.setAsyncSupported(true);
        if (!queue.preHandle(request, response, new HandlerMethod(this, "hash"))) {
            ((MockAsyncContext) request.getAsyncContext()).addDispatchHandler(() -> resumed.add(name));
        }
        return request;
    }
}
