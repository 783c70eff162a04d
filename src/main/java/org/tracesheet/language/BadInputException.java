package org.tracesheet.language;

/** Invalid input, with a message for the person who can correct it. A request that ends in one gets 422. */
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
