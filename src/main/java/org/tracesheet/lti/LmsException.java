package org.tracesheet.lti;

import java.util.Set;
import org.tracesheet.language.BadInputException;

/** A call to an LMS has failed. Its message has one argument, so that the outbox can store it. */
public final class LmsException extends BadInputException {
    private static final Set<Integer> PASSING = Set.of(401, 408, 409, 425, 429);

    private final String detail;
    private final int status;

    /** For a failure that is no answer to the request itself. */
    public LmsException(String key, String detail) {
        this(key, detail, 0);
    }

    public LmsException(String key, String detail, int status) {
        super(key, detail);
        this.detail = detail;
        this.status = status;
    }

    public String detail() {
        return detail;
    }

    public int status() {
        return status;
    }

    /** Whether the same request would only be refused again. Canvas says 403 when it means "slow down". */
    public boolean isFinal() {
        return status >= 400 && status < 500 && !PASSING.contains(status) && !detail.contains("Rate Limit Exceeded");
    }
}
