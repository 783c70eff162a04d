package org.tracesheet.web.limit;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * Bodies that are each within their limit could still fill the heap together, so large ones take turns. An answer is
 * small, and never waits behind them.
 */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE + 11)
class LargeBodyFilter extends OncePerRequestFilter {

    private static final int SMALL = 128 << 10;
    private static final int HEAP_FOR_EACH = 60 << 20;
    private static final int MOST_AT_ONCE = 8;

    private final ConcurrencyLimit limit;

    LargeBodyFilter() {
        this(new ConcurrencyLimit((int)
                Math.max(1, Math.min(MOST_AT_ONCE, Runtime.getRuntime().maxMemory() / HEAP_FOR_EACH))));
    }

    LargeBodyFilter(ConcurrencyLimit limit) {
        this.limit = limit;
    }

    @Override
    protected boolean shouldNotFilter(HttpServletRequest request) {
        return request.getContentLengthLong() <= SMALL && request.getHeader(HttpHeaders.TRANSFER_ENCODING) == null;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        limit.doFilter(request, response, chain);
    }
}
