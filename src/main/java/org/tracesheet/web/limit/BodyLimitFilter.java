package org.tracesheet.web.limit;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;
import org.springframework.util.unit.DataSize;
import org.springframework.web.filter.OncePerRequestFilter;
import org.tracesheet.web.Requests;

/**
 * Refuses an oversized body before it is read. It also lets only a few large bodies in at once, since bodies that are
 * each within the limit could fill the heap together. An answer is small, and never waits behind them.
 */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE + 10)
class BodyLimitFilter extends OncePerRequestFilter {

    private static final int MAX_SMALL_BYTES = 128 << 10;
    private static final int HEAP_PER_LARGE_BODY = 60 << 20;
    private static final int MAX_LARGE_AT_ONCE = 8;

    private final long maxBytes;
    private final ConcurrencyLimit largeBodies;

    @Autowired
    BodyLimitFilter(@Value("${spring.servlet.multipart.max-request-size}") DataSize maxSize) {
        this(maxSize, new ConcurrencyLimit(largeBodiesAtOnce()));
    }

    BodyLimitFilter(DataSize maxSize, ConcurrencyLimit largeBodies) {
        this.maxBytes = maxSize.toBytes();
        this.largeBodies = largeBodies;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        if (request.getContentLengthLong() > maxBytes) {
            response.sendError(HttpServletResponse.SC_REQUEST_ENTITY_TOO_LARGE);
            return;
        }
        boolean multipart = String.valueOf(request.getContentType()).startsWith("multipart/");
        var passed = Requests.isApi(request) && !multipart ? new UnparsedRequest(request, maxBytes) : request;
        if (request.getContentLengthLong() > MAX_SMALL_BYTES || request.getHeader("Transfer-Encoding") != null) {
            largeBodies.doFilter(passed, response, chain);
        } else {
            chain.doFilter(passed, response);
        }
    }

    private static int largeBodiesAtOnce() {
        long fitInHeap = Runtime.getRuntime().maxMemory() / HEAP_PER_LARGE_BODY;
        return (int) Math.max(1, Math.min(MAX_LARGE_AT_ONCE, fitInHeap));
    }
}
