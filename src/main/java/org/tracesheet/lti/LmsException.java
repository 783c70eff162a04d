package org.tracesheet.lti;

import org.tracesheet.language.BadInputException;

/** A failed call to an LMS. Its message has exactly one argument, the detail, so that the outbox can store it. */
public final class LmsException extends BadInputException {
    private final String detail;
    private final int status;

    /** For a failure with no HTTP status, such as a timeout. */
    public LmsException(String key, String detail) {
        this(key, detail, 0);
    }

    public LmsException(String key, String detail, int status) {
        super(key, detail);
        this.detail = detail;
        this.status = status;
    }

    public static LmsException unreadable() {
        return new LmsException("lti.lms.unreadable", "");
    }

    public String detail() {
        return detail;
    }

    public int status() {
        return status;
    }
}
