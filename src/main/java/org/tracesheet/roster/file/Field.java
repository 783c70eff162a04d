package org.tracesheet.roster.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.regex.Pattern;
import org.tracesheet.language.Kebab;
import org.tracesheet.language.Text;

/** What a column of a class list can hold. The headings that stand for each are in {@code roster/headings.properties}. */
enum Field {
    ID,
    NAME,
    FIRST_NAME,
    LAST_NAME,
    EMAIL,
    USERNAME,
    SECTION,
    ROLE;

    private static final Pattern IGNORED = Pattern.compile("[^\\p{L}\\p{N}#]");
    private static final Pattern BRACKETS = Pattern.compile("[(\\[（]");
    private static final int LONGEST_HEADING = 80;
    private static final Map<String, Field> BY_HEADING = readHeadings();

    static Optional<Field> headed(String heading) {
        return heading.length() > LONGEST_HEADING
                ? Optional.empty()
                : Optional.ofNullable(BY_HEADING.get(bare(heading)));
    }

    /** Also knows a heading with a remark, such as “Name (required)” or “학번(Student ID)”. */
    static Optional<Field> looselyHeaded(String heading) {
        return headed(heading).or(() -> headed(BRACKETS.split(heading, 2)[0]));
    }

    static String bare(String heading) {
        String decomposed = Normalizer.normalize(heading.toLowerCase(Locale.ROOT), Normalizer.Form.NFKD);
        return IGNORED.matcher(decomposed).replaceAll("");
    }

    String parameter() {
        return key() + "-column";
    }

    Text question() {
        return Text.of("roster-file.which-column." + key());
    }

    private String key() {
        return Kebab.of(this);
    }

    private static Map<String, Field> readHeadings() {
        Properties lists = new Properties();
        try (Reader reader = new InputStreamReader(
                Objects.requireNonNull(Field.class.getResourceAsStream("/roster/headings.properties")), UTF_8)) {
            lists.load(reader);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Map<String, Field> byHeading = new HashMap<>();
        for (Field field : values()) {
            Arrays.stream(lists.getProperty(field.key(), "").split(","))
                    .forEach(heading -> byHeading.put(bare(heading), field));
        }
        return byHeading;
    }
}
