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
import org.tracesheet.web.HttpStatusException;

/**
 * Lets only a few requests hash a password at once, since each keeps a processor busy. The others wait as asynchronous
 * requests, holding no thread, so a class that is signing in cannot starve one that is submitting.
 */
final class PasswordQueueInterceptor implements HandlerInterceptor {

    private static final int MAX_FORM_SIZE = 8000;
    /** Marks a request that got its permit without waiting. A queued one gives its permit back as a listener. */
    private static final String HAS_PERMIT_ATTRIBUTE = PasswordQueueInterceptor.class.getName();

    private final Queue<QueuedRequest> queue = new ArrayDeque<>();
    private final long maxWaiting;
    private int permits;

    PasswordQueueInterceptor(int permits, long maxWaiting) {
        this.permits = permits;
        this.maxWaiting = maxWaiting;
    }

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        if (request.getDispatcherType() != DispatcherType.REQUEST
                || !(handler instanceof HandlerMethod method && method.hasMethodAnnotation(HashesPasswords.class))) {
            return true;
        }
        // Read first, so that a slow sender holds no permit, and large forms cannot fill the heap while they wait.
        if (formSize(request) > MAX_FORM_SIZE) {
            throw new HttpStatusException(HttpStatus.CONTENT_TOO_LARGE, "account.form.large");
        }
        return acquireOrQueue(request);
    }

    @Override
    public void afterCompletion(
            HttpServletRequest request, HttpServletResponse response, Object handler, @Nullable Exception failure) {
        if (request.getAttribute(HAS_PERMIT_ATTRIBUTE) != null) {
            request.removeAttribute(HAS_PERMIT_ATTRIBUTE);
            release();
        }
    }

    private static long formSize(HttpServletRequest request) {
        long fields = 0;
        for (var field : request.getParameterMap().entrySet()) {
            fields +=
                    field.getKey().length() + String.join("&", field.getValue()).length();
        }
        return Math.max(fields, request.getContentLengthLong());
    }

    private synchronized boolean acquireOrQueue(HttpServletRequest request) {
        if (permits > 0) {
            permits--;
            request.setAttribute(HAS_PERMIT_ATTRIBUTE, true);
            return true;
        }
        if (queue.size() >= maxWaiting) {
            throw new HttpStatusException(HttpStatus.SERVICE_UNAVAILABLE, "account.busy");
        }
        QueuedRequest queued = new QueuedRequest(request.startAsync());
        queued.context.setTimeout(0);
        queued.context.addListener(queued);
        queue.add(queued);
        return false;
    }

    /** Hands the permit to the next request in the queue, if there is one. */
    private void release() {
        QueuedRequest next;
        synchronized (this) {
            next = queue.poll();
            if (next == null) {
                permits++;
                return;
            }
        }
        try {
            next.context.dispatch();
        } catch (IllegalStateException clientGone) {
            next.finish();
        }
    }

    private final class QueuedRequest implements AsyncListener {

        private final AsyncContext context;
        private final AtomicBoolean finished = new AtomicBoolean();

        QueuedRequest(AsyncContext context) {
            this.context = context;
        }

        /** Leaves the queue, or releases the permit if it has been given one. */
        void finish() {
            if (finished.getAndSet(true)) {
                return;
            }
            boolean hadPermit;
            synchronized (PasswordQueueInterceptor.this) {
                hadPermit = !queue.remove(this);
            }
            if (hadPermit) {
                release();
            }
        }

        @Override
        public void onComplete(AsyncEvent event) {
            finish();
        }

        @Override
        public void onError(AsyncEvent event) {
            finish();
        }

        @Override
        public void onTimeout(AsyncEvent event) {
            finish();
        }

        @Override
        public void onStartAsync(AsyncEvent event) {}
    }
}
