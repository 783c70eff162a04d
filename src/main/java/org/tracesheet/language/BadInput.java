package org.tracesheet.language;

/** Input that a person can mend, with the cause in words meant for them. */
public class BadInput extends RuntimeException {

    private final transient Text text;

    public BadInput(Text text) {
        super(null, null, false, false);
        this.text = text;
    }

    public BadInput(String key, Object... arguments) {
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
