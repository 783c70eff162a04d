package org.tracesheet.account;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * Bodies that are each within their limit could still fill the heap together, so large ones take turns. An answer is
 * small, and never waits behind them.
 */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE + 11)
class LargeBodies extends OncePerRequestFilter {

    private static final int SMALL = 128 << 10;
    private static final int HEAP_FOR_EACH = 60 << 20;
    private static final int PATIENCE_SECONDS = 20;
    /** Each holds one of the server's few threads. */
    private static final int MOST_WAITING = 12;

    private final Semaphore turns;

    LargeBodies() {
        this(new Semaphore((int) Math.max(1, Runtime.getRuntime().maxMemory() / HEAP_FOR_EACH), true));
    }

    LargeBodies(Semaphore turns) {
        this.turns = turns;
    }

    @Override
    protected boolean shouldNotFilter(HttpServletRequest request) {
        return request.getContentLengthLong() <= SMALL && request.getHeader(HttpHeaders.TRANSFER_ENCODING) == null;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        if (!takeTurn()) {
            response.sendError(HttpStatus.SERVICE_UNAVAILABLE.value());
            return;
        }
        try {
            chain.doFilter(request, response);
        } finally {
            turns.release();
        }
    }

    private boolean takeTurn() {
        try {
            return turns.getQueueLength() < MOST_WAITING && turns.tryAcquire(PATIENCE_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
