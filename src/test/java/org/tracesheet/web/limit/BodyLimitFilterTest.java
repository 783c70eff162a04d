package org.tracesheet.web.limit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;

class BodyLimitFilterTest {

    private final Semaphore turns = new Semaphore(1);
    private final LargeBodyFilter filter = new LargeBodyFilter(new ConcurrencyLimit(turns));

    @Test
    void aLargeOrUnannouncedBodyHoldsATurnAndGivesItBackEvenOnFailure() {
        MockHttpServletRequest large = new MockHttpServletRequest();
        large.setContent(new byte[1 << 20]);
        MockHttpServletRequest chunked = new MockHttpServletRequest();
        chunked.addHeader("Transfer-Encoding", "chunked");

        for (MockHttpServletRequest request : List.of(large, chunked)) {
            assertThatThrownBy(() -> filter.doFilter(request, new MockHttpServletResponse(), (in, out) -> {
                        throw new IOException("free turns: " + turns.availablePermits());
                    }))
                    .hasMessage("free turns: 0");
            assertThat(turns.availablePermits()).isOne();
        }
    }

    @Test
    void aLongLineIsTurnedAwayRatherThanHoldingEveryThread() throws Exception {
        turns.acquire();
        ExecutorService threads = Executors.newCachedThreadPool();
        List<Future<Integer>> waiting =
                Stream.generate(() -> threads.submit(this::sendLarge)).limit(12).toList();
        await().until(() -> turns.getQueueLength() == 12);

        assertThat(sendLarge()).isEqualTo(503);

        turns.release();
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
    void anAnswerPassesWhileEveryTurnIsTaken() throws Exception {
        turns.acquire();
        MockHttpServletRequest answer = new MockHttpServletRequest();
        answer.setContent(new byte[20_000]);
        MockHttpServletResponse response = new MockHttpServletResponse();

        filter.doFilter(answer, response, (in, out) -> response.setStatus(204));

        assertThat(response.getStatus()).isEqualTo(204);
    }
}
