package org.tracesheet.web;

import org.springframework.http.HttpStatus;
import org.tracesheet.language.Text;

/** Ends a request with a status and a reason, which {@link ErrorResponseController} shows. */
public class HttpStatusException extends RuntimeException {

    private final HttpStatus status;
    private final transient Text text;

    public HttpStatusException(HttpStatus status, Text text) {
        super(text.key(), null, false, false);
        this.status = status;
        this.text = text;
    }

    public HttpStatusException(HttpStatus status, String key, Object... arguments) {
        this(status, Text.of(key, arguments));
    }

    public static HttpStatusException notFound() {
        return new HttpStatusException(HttpStatus.NOT_FOUND, "error.404");
    }

    public static HttpStatusException forbidden() {
        return new HttpStatusException(HttpStatus.FORBIDDEN, "error.403");
    }

    /** For a one-time link that is unknown, used or expired. */
    public static HttpStatusException deadLink() {
        return new HttpStatusException(HttpStatus.NOT_FOUND, "account.link.dead");
    }

    public HttpStatus status() {
        return status;
    }

    public Text text() {
        return text;
    }
}
