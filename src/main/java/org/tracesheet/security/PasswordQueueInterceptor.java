package org.tracesheet.security;

import jakarta.servlet.AsyncContext;
import jakarta.servlet.AsyncEvent;
import jakarta.servlet.AsyncListener;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerInterceptor;
import org.tracesheet.language.Text;
import org.tracesheet.web.HttpStatusException;

/**
 * Hashing a password takes a processor for a good while. So only a few such requests run at once, and the rest wait
 * their turn holding no thread: a class that signs in cannot starve one that is handing in.
 */
public final class PasswordQueueInterceptor implements HandlerInterceptor {

    private static final int LARGEST_FORM = 8000;
    private static final String RUNS_AT_ONCE = PasswordQueueInterceptor.class.getName();

    private final Queue<QueuedRequest> line = new ArrayDeque<>();
    private final long mostWaiting;
    private int freeTurns;

    public PasswordQueueInterceptor(int turns, long mostWaiting) {
        this.mostWaiting = mostWaiting;
        freeTurns = turns;
    }

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        if (request.getDispatcherType() != DispatcherType.REQUEST
                || !(handler instanceof HandlerMethod method && method.hasMethodAnnotation(HashesPasswords.class))) {
            return true;
        }
        // Reading the form now keeps a slow sender from holding a turn, and a large one from filling the heap in line.
        if (sizeOfForm(request) > LARGEST_FORM) {
            throw new HttpStatusException(HttpStatus.CONTENT_TOO_LARGE, Text.of("account.form.large"));
        }
        return takeTurnOrWait(request);
    }

    @Override
    public void afterCompletion(
            HttpServletRequest request, HttpServletResponse response, Object handler, @Nullable Exception failure) {
        if (request.getAttribute(RUNS_AT_ONCE) != null) {
            request.removeAttribute(RUNS_AT_ONCE);
            passTurnOn();
        }
    }

    private static long sizeOfForm(HttpServletRequest request) {
        long fields = request.getParameterMap().entrySet().stream()
                .mapToLong(field -> field.getKey().length()
                        + String.join("&", field.getValue()).length())
                .sum();
        return Math.max(fields, request.getContentLengthLong());
    }

    private synchronized boolean takeTurnOrWait(HttpServletRequest request) {
        if (freeTurns > 0) {
            freeTurns--;
            request.setAttribute(RUNS_AT_ONCE, true);
            return true;
        }
        if (line.size() >= mostWaiting) {
            throw new HttpStatusException(HttpStatus.SERVICE_UNAVAILABLE, Text.of("account.busy"));
        }
        QueuedRequest queuedRequest = new QueuedRequest(request.startAsync());
        queuedRequest.request.setTimeout(0);
        queuedRequest.request.addListener(queuedRequest);
        line.add(queuedRequest);
        return false;
    }

    private void passTurnOn() {
        QueuedRequest next;
        synchronized (this) {
            next = line.poll();
            if (next == null) {
                freeTurns++;
                return;
            }
        }
        try {
            next.request.dispatch();
        } catch (IllegalStateException gaveUp) {
            next.leave();
        }
    }

    private final class QueuedRequest implements AsyncListener {

        private final AsyncContext request;
        private final AtomicBoolean left = new AtomicBoolean();

        QueuedRequest(AsyncContext request) {
            this.request = request;
        }

        void leave() {
            if (left.getAndSet(true)) {
                return;
            }
            boolean hadTurn;
            synchronized (PasswordQueueInterceptor.this) {
                hadTurn = !line.remove(this);
            }
            if (hadTurn) {
                passTurnOn();
            }
        }

        @Override
        public void onComplete(AsyncEvent event) {
            leave();
        }

        @Override
        public void onError(AsyncEvent event) {
            leave();
        }

        @Override
        public void onTimeout(AsyncEvent event) {
            leave();
        }

        @Override
        public void onStartAsync(AsyncEvent event) {}
    }
}
