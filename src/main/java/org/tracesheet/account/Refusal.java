package org.tracesheet.account;

import org.springframework.http.HttpStatus;
import org.tracesheet.language.Text;

/** Ends a request with a status and a reason: a page for a person, problem details for a program. */
public class Refusal extends RuntimeException {

    private final HttpStatus status;
    private final transient Text text;

    public Refusal(HttpStatus status, Text text) {
        super(text.key(), null, false, false);
        this.status = status;
        this.text = text;
    }

    public static Refusal notFound() {
        return new Refusal(HttpStatus.NOT_FOUND, Text.of("error.404"));
    }

    public static Refusal forbidden() {
        return new Refusal(HttpStatus.FORBIDDEN, Text.of("error.403"));
    }

    /** For a one-time link that no longer works. */
    public static Refusal deadLink() {
        return new Refusal(HttpStatus.NOT_FOUND, Text.of("account.link.dead"));
    }

    public HttpStatus status() {
        return status;
    }

    public Text text() {
        return text;
    }
}
