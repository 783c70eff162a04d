package org.tracesheet.course;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;
import org.tracesheet.language.BadInputException;

/** Makes and validates slugs, the names of courses and worksheets in URLs. */
public final class Slugs {

    private static final Pattern SLUG = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._-]{0,63}");

    private Slugs() {}

    public static String requireValid(String slug) {
        if (!SLUG.matcher(slug).matches()) {
            throw new BadInputException("course.slug.bad");
        }
        return slug;
    }

    /** The name of a file or folder, without a YAML extension and with hyphens for spaces. It may not be valid. */
    public static String fromFileName(String name) {
        return name.replaceFirst("(?i)\\.ya?ml$", "").strip().replaceAll(" +", "-");
    }

    /** "Théorie des mots 2" gives {@code theorie-des-mots-2}; a title with no Latin letter or digit gives "". */
    public static String fromTitle(String title) {
        String slug = Normalizer.normalize(title, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", "-");
        return slug.substring(0, Math.min(slug.length(), 56)).replaceAll("^-|-$", "");
    }
}
