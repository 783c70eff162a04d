package org.tracesheet.language;

/** Input that a person can mend, with the cause in words meant for them. */
public class BadInputException extends RuntimeException {

    private final transient Text text;

    public BadInputException(Text text) {
        super(null, null, false, false);
        this.text = text;
    }

    public BadInputException(String key, Object... arguments) {
        this(Text.of(key, arguments));
    }

    public Text text() {
        return text;
    }

    @Override
    public String getMessage() {
        return text.inEnglish();
    }
}
