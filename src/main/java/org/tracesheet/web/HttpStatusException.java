package org.tracesheet.web;

import org.springframework.http.HttpStatus;
import org.tracesheet.language.Text;

/** Ends a request with a status and a reason: a page for a person, problem details for a program. */
public class HttpStatusException extends RuntimeException {

    private final HttpStatus status;
    private final transient Text text;

    public HttpStatusException(HttpStatus status, Text text) {
        super(text.key(), null, false, false);
        this.status = status;
        this.text = text;
    }

    public static HttpStatusException notFound() {
        return new HttpStatusException(HttpStatus.NOT_FOUND, Text.of("error.404"));
    }

    public static HttpStatusException forbidden() {
        return new HttpStatusException(HttpStatus.FORBIDDEN, Text.of("error.403"));
    }

    /** For a one-time link that no longer works. */
    public static HttpStatusException deadLink() {
        return new HttpStatusException(HttpStatus.NOT_FOUND, Text.of("account.link.dead"));
    }

    public HttpStatus status() {
        return status;
    }

    public Text text() {
        return text;
    }
}
