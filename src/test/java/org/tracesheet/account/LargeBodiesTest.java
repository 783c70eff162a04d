package org.tracesheet.account;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;

class LargeBodiesTest {

    private final Semaphore turns = new Semaphore(1);
    private final LargeBodies filter = new LargeBodies(turns);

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
    void anAnswerPassesWhileEveryTurnIsTaken() throws Exception {
        turns.acquire();
        MockHttpServletRequest answer = new MockHttpServletRequest();
        answer.setContent(new byte[20_000]);
        MockHttpServletResponse response = new MockHttpServletResponse();

        filter.doFilter(answer, response, (in, out) -> response.setStatus(204));

        assertThat(response.getStatus()).isEqualTo(204);
    }
}
