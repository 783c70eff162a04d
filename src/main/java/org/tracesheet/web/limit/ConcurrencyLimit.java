package org.tracesheet.web.limit;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** Lets a few requests do something slow at once. The line is short, as each in it holds a thread that answers need. */
public final class ConcurrencyLimit {

    private static final int MOST_WAITING = 12;
    private static final int PATIENCE_SECONDS = 20;

    private final Semaphore free;

    public ConcurrencyLimit(int atOnce) {
        this(new Semaphore(atOnce, true));
    }

    ConcurrencyLimit(Semaphore free) {
        this.free = free;
    }

    /** Does the work in its turn, unless someone ahead has made it needless, or no turn comes. */
    public void runIfNeeded(BooleanSupplier needed, Runnable work) {
        if (needed.getAsBoolean() && take()) {
            try {
                if (needed.getAsBoolean()) {
                    work.run();
                }
            } finally {
                free.release();
            }
        }
    }

    /** Passes a request on in its turn, or answers 503. */
    public void doFilter(ServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        if (!take()) {
            response.sendError(HttpServletResponse.SC_SERVICE_UNAVAILABLE);
            return;
        }
        try {
            chain.doFilter(request, response);
        } finally {
            free.release();
        }
    }

    /** False if the line is full or too slow. */
    private boolean take() {
        try {
            return free.getQueueLength() < MOST_WAITING && free.tryAcquire(PATIENCE_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
