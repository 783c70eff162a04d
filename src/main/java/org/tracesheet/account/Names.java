package org.tracesheet.account;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tracesheet.language.BadInputException;
import org.tracesheet.language.Text;

/** Validates names, titles and emails. Each method tidies the white space, or throws {@link BadInputException}. */
public final class Names {

    private static final int MAX_NAME_LENGTH = 200;
    private static final int MAX_EMAIL_LENGTH = 254;
    private static final Pattern SPACE = Pattern.compile("[\\p{Cc}\\p{Z}]+");
    private static final Pattern EMAIL = Pattern.compile("[^@ ]+@[^@ ]+");

    private Names() {}

    public static String name(@Nullable String typed) {
        return required(typed, Text.of("account.field.name"));
    }

    /** One line of text that must not be blank; {@code field} names it in the error. */
    public static String required(@Nullable String typed, Text field) {
        String line = optional(typed, field);
        if (line == null) {
            throw new BadInputException("account.field.blank", field);
        }
        return line;
    }

    /** One line of text, or null for a blank. */
    public static @Nullable String optional(@Nullable String typed, Text field) {
        return line(typed, field, MAX_NAME_LENGTH);
    }

    /** An email as a class list has it, or null for a blank. Only its length is checked. */
    public static @Nullable String email(@Nullable String listed) {
        return line(listed, Text.of("account.field.email"), MAX_EMAIL_LENGTH);
    }

    /** An email that someone has just typed and can correct, so it must look like one. */
    public static String validEmail(@Nullable String typed) {
        String email = email(typed);
        if (email == null || !EMAIL.matcher(email).matches()) {
            throw new BadInputException("account.field.not-email");
        }
        return email;
    }

    /** The form in which emails and student ids are compared. */
    public static String normalise(String login) {
        String normal = Normalizer.normalize(tidy(login), Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
        return normal.substring(0, Math.min(normal.length(), MAX_EMAIL_LENGTH));
    }

    public static @Nullable String normaliseIfPresent(@Nullable String login) {
        return login == null ? null : normalise(login);
    }

    private static @Nullable String line(@Nullable String typed, Text field, int maxLength) {
        String line = typed == null ? "" : tidy(typed);
        if (line.length() > maxLength) {
            throw new BadInputException("account.field.long", field, maxLength);
        }
        return line.isEmpty() ? null : line;
    }

    private static String tidy(String text) {
        return SPACE.matcher(text).replaceAll(" ").strip();
    }
}
