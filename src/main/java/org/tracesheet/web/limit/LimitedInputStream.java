package org.tracesheet.web.limit;

import jakarta.servlet.ReadListener;
import jakarta.servlet.ServletInputStream;
import java.io.IOException;
import org.springframework.http.HttpStatus;
import org.tracesheet.language.Text;
import org.tracesheet.web.HttpStatusException;

/** Stops a body that did not announce its length once it passes the limit. */
final class LimitedInputStream extends ServletInputStream {

    private final ServletInputStream body;
    private long room;

    LimitedInputStream(ServletInputStream body, long limit) {
        this.body = body;
        this.room = limit;
    }

    @Override
    public int read() throws IOException {
        int next = body.read();
        use(next < 0 ? 0 : 1);
        return next;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        int count = body.read(buffer, offset, length);
        use(Math.max(count, 0));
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

    private void use(int bytes) {
        room -= bytes;
        if (room < 0) {
            throw new HttpStatusException(HttpStatus.CONTENT_TOO_LARGE, Text.of("error.413"));
        }
    }
}
