package org.tracesheet.web.limit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.util.unit.DataSize;

class BodyLimitFilterTest {

    private final Semaphore permits = new Semaphore(1);
    private final BodyLimitFilter filter = new BodyLimitFilter(DataSize.ofMegabytes(11), new ConcurrencyLimit(permits));

    @Test
    void aLargeOrUnannouncedBodyHoldsAPermitAndReleasesItEvenOnFailure() {
        MockHttpServletRequest large = new MockHttpServletRequest();
        large.setContent(new byte[1 << 20]);
        MockHttpServletRequest chunked = new MockHttpServletRequest();
        chunked.addHeader("Transfer-Encoding", "chunked");

        for (MockHttpServletRequest request : List.of(large, chunked)) {
            assertThatThrownBy(() -> filter.doFilter(request, new MockHttpServletResponse(), (in, out) -> {
                        throw new IOException("free permits: " + permits.availablePermits());
                    }))
                    .hasMessage("free permits: 0");
            assertThat(permits.availablePermits()).isOne();
        }
    }

    @Test
    void aFullQueueAnswers503RatherThanHoldingEveryThread() throws Exception {
        permits.acquire();
        ExecutorService threads = Executors.newCachedThreadPool();
        List<Future<Integer>> waiting =
                Stream.generate(() -> threads.submit(this::sendLarge)).limit(12).toList();
        await().pollInterval(Duration.ofMillis(5)).until(() -> permits.getQueueLength() == 12);

        assertThat(sendLarge()).isEqualTo(503);

        permits.release();
        for (Future<Integer> status : waiting) {
            assertThat(status.get()).isEqualTo(204);
        }
        threads.shutdown();
    }

    private int sendLarge() throws Exception {
        MockHttpServletRequest large = new MockHttpServletRequest();
        large.setContent(new byte[1 << 20]);
        MockHttpServletResponse response = new MockHttpServletResponse();
        filter.doFilter(large, response, (in, out) -> response.setStatus(204));
        return response.getStatus();
    }

    @Test
    void anAnswerPassesWhileEveryPermitIsTaken() throws Exception {
        permits.acquire();
        MockHttpServletRequest answer = new MockHttpServletRequest();
        answer.setContent(new byte[20_000]);
        MockHttpServletResponse response = new MockHttpServletResponse();

        filter.doFilter(answer, response, (in, out) -> response.setStatus(204));

        assertThat(response.getStatus()).isEqualTo(204);
    }
}
