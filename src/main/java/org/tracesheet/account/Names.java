package org.tracesheet.account;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tracesheet.language.BadInputException;
import org.tracesheet.language.Text;

/** The rules for what people and things are called. Each method tidies its text or refuses it. */
public final class Names {

    private static final int LONGEST_NAME = 200;
    private static final int LONGEST_EMAIL = 254;
    private static final Pattern SPACE = Pattern.compile("[\\p{Cc}\\p{Z}]+");
    private static final Pattern EMAIL = Pattern.compile("[^@ ]+@[^@ ]+");

    private Names() {}

    public static String name(@Nullable String typed) {
        return required(typed, Text.of("account.field.name"));
    }

    /** One line of text that must not be blank; {@code field} names it in a complaint. */
    public static String required(@Nullable String typed, Text field) {
        String line = optional(typed, field);
        if (line == null) {
            throw new BadInputException("account.field.blank", field);
        }
        return line;
    }

    /** One line of text, or null for a blank. */
    public static @Nullable String optional(@Nullable String typed, Text field) {
        return line(typed, field, LONGEST_NAME);
    }

    /** An address as a class list has it, or null for a blank. Its form is not judged. */
    public static @Nullable String email(@Nullable String given) {
        return line(given, Text.of("account.field.email"), LONGEST_EMAIL);
    }

    /** An address that someone has just typed, and can mend. */
    public static String validEmail(@Nullable String typed) {
        String email = email(typed);
        if (email == null || !EMAIL.matcher(email).matches()) {
            throw new BadInputException("account.field.not-email");
        }
        return email;
    }

    /** The form in which emails and ids are compared at sign-in. */
    public static String normalise(String login) {
        String key = Normalizer.normalize(tidy(login), Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
        return key.substring(0, Math.min(key.length(), LONGEST_EMAIL));
    }

    private static @Nullable String line(@Nullable String typed, Text field, int longest) {
        String line = typed == null ? "" : tidy(typed);
        if (line.length() > longest) {
            throw new BadInputException("account.field.long", field, longest);
        }
        return line.isEmpty() ? null : line;
    }

    private static String tidy(String text) {
        return SPACE.matcher(text).replaceAll(" ").strip();
    }
}
