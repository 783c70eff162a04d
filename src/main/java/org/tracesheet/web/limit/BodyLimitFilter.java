package org.tracesheet.web.limit;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Collections;
import java.util.Enumeration;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Component;
import org.springframework.util.unit.DataSize;
import org.springframework.web.filter.OncePerRequestFilter;
import org.tracesheet.web.Requests;

/**
 * Refuses a body past the limit before it is read. Under {@code /api} it also keeps a body whole that calls itself a
 * form, as curl's do unless told otherwise: it is read as JSON, or as plain bytes.
 */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE + 10)
class BodyLimitFilter extends OncePerRequestFilter {

    private final long limit;

    BodyLimitFilter(@Value("${spring.servlet.multipart.max-request-size}") DataSize limit) {
        this.limit = limit.toBytes();
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        String type = Objects.requireNonNullElse(request.getContentType(), "");
        if (request.getContentLengthLong() > limit) {
            response.sendError(HttpStatus.CONTENT_TOO_LARGE.value());
        } else if (Requests.isApi(request) && !type.startsWith("multipart/")) {
            chain.doFilter(new UnparsedRequest(request, limit), response);
        } else {
            chain.doFilter(request, response);
        }
    }

    private static final class UnparsedRequest extends HttpServletRequestWrapper {

        private final ServletInputStream body;

        UnparsedRequest(HttpServletRequest request, long limit) throws IOException {
            super(request);
            // Once the stream is taken, the container no longer parses the body for parameters.
            body = new LimitedInputStream(request.getInputStream(), limit);
        }

        @Override
        public ServletInputStream getInputStream() {
            return body;
        }

        @Override
        public @Nullable String getContentType() {
            String type = super.getContentType();
            return type != null && type.startsWith(MediaType.APPLICATION_FORM_URLENCODED_VALUE)
                    ? MediaType.APPLICATION_JSON_VALUE
                    : type;
        }

        @Override
        public @Nullable String getHeader(String name) {
            return HttpHeaders.CONTENT_TYPE.equalsIgnoreCase(name) ? getContentType() : super.getHeader(name);
        }

        @Override
        public Enumeration<String> getHeaders(String name) {
            return HttpHeaders.CONTENT_TYPE.equalsIgnoreCase(name)
                    ? Collections.enumeration(
                            Stream.ofNullable(getContentType()).toList())
                    : super.getHeaders(name);
        }
    }
}
