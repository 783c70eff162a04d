package org.tracesheet.language;

import java.io.Serializable;
import java.util.List;
import java.util.Locale;

/**
 * A message key with its arguments, translated when it is shown. Stored sessions contain it, so its name, package and
 * components must not change.
 *
 * @param key its key in the message bundles
 * @param arguments numbers, strings, words, further texts, or lists of those
 */
public record Text(String key, List<Object> arguments) implements Serializable {

    public static Text of(String key, Object... arguments) {
        return new Text(key, List.of(arguments));
    }

    /** Something that reads the same in every language, such as an author's own words. */
    public static Text verbatim(Object value) {
        return of("verbatim", value);
    }

    public String in(Locale locale) {
        return Messages.format(this, locale, String::valueOf);
    }

    public String inEnglish() {
        return in(Locale.ENGLISH);
    }
}
