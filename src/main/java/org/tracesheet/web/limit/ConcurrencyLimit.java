package org.tracesheet.web.limit;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** Limits how many requests do a slow job at once. The queue is short, as each in it blocks a request thread. */
public final class ConcurrencyLimit {

    private static final int MAX_WAITING = 12;
    private static final int MAX_WAIT_SECONDS = 20;

    private final Semaphore permits;

    public ConcurrencyLimit(int atOnce) {
        this(new Semaphore(atOnce, true));
    }

    ConcurrencyLimit(Semaphore permits) {
        this.permits = permits;
    }

    /** Runs the work, unless no permit comes in time or a thread that was ahead has made it unnecessary. */
    public void runIfNeeded(BooleanSupplier needed, Runnable work) {
        if (needed.getAsBoolean() && tryAcquire()) {
            try {
                if (needed.getAsBoolean()) {
                    work.run();
                }
            } finally {
                permits.release();
            }
        }
    }

    /** Passes the request down the chain, or answers 503 if no permit comes in time. */
    public void doFilter(ServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        if (!tryAcquire()) {
            response.sendError(HttpServletResponse.SC_SERVICE_UNAVAILABLE);
            return;
        }
        try {
            chain.doFilter(request, response);
        } finally {
            permits.release();
        }
    }

    private boolean tryAcquire() {
        try {
            return permits.getQueueLength() < MAX_WAITING && permits.tryAcquire(MAX_WAIT_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
