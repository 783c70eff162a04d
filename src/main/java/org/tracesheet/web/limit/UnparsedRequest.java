package org.tracesheet.web.limit;

import jakarta.servlet.ReadListener;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.io.IOException;
import java.util.Collections;
import java.util.Enumeration;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.tracesheet.web.HttpStatusException;

/**
 * An API request whose body is never parsed as a form, although curl labels every body as one by default. Handlers
 * read it as JSON or as plain bytes.
 */
final class UnparsedRequest extends HttpServletRequestWrapper {

    private final ServletInputStream body;

    UnparsedRequest(HttpServletRequest request, long maxBytes) throws IOException {
        super(request);
        // Once the stream is taken, the container no longer parses the body for parameters.
        body = new LimitedInputStream(request.getInputStream(), maxBytes);
    }

    @Override
    public ServletInputStream getInputStream() {
        return body;
    }

    @Override
    public @Nullable String getContentType() {
        String type = super.getContentType();
        boolean form = type != null && type.startsWith(MediaType.APPLICATION_FORM_URLENCODED_VALUE);
        return form ? MediaType.APPLICATION_JSON_VALUE : type;
    }

    @Override
    public @Nullable String getHeader(String name) {
        return HttpHeaders.CONTENT_TYPE.equalsIgnoreCase(name) ? getContentType() : super.getHeader(name);
    }

    @Override
    public Enumeration<String> getHeaders(String name) {
        return HttpHeaders.CONTENT_TYPE.equalsIgnoreCase(name)
                ? Collections.enumeration(Stream.ofNullable(getContentType()).toList())
                : super.getHeaders(name);
    }

    /** Fails with 413 as soon as a body that had no {@code Content-Length} passes the limit. */
    private static final class LimitedInputStream extends ServletInputStream {

        private final ServletInputStream body;
        private long bytesLeft;

        LimitedInputStream(ServletInputStream body, long maxBytes) {
            this.body = body;
            this.bytesLeft = maxBytes;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int count = body.read(buffer, offset, length);
            bytesLeft -= Math.max(count, 0);
            if (bytesLeft < 0) {
                throw new HttpStatusException(HttpStatus.CONTENT_TOO_LARGE, "error.413");
            }
            return count;
        }

        @Override
        public boolean isFinished() {
            return body.isFinished();
        }

        @Override
        public boolean isReady() {
            return body.isReady();
        }

        @Override
        public void setReadListener(ReadListener listener) {
            body.setReadListener(listener);
        }
    }
}
