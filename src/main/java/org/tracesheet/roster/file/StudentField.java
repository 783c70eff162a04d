package org.tracesheet.roster.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.support.EncodedResource;
import org.springframework.core.io.support.PropertiesLoaderUtils;
import org.tracesheet.language.KebabCase;
import org.tracesheet.language.Text;

/** What a column of a class list can hold. The known headings of each are in {@code roster/headings.properties}. */
public enum StudentField {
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
    private static final int MAX_HEADING_LENGTH = 80;
    private static final Map<String, StudentField> BY_HEADING = readHeadings();

    public static Optional<StudentField> byHeading(String heading) {
        return heading.length() > MAX_HEADING_LENGTH
                ? Optional.empty()
                : Optional.ofNullable(BY_HEADING.get(bare(heading)));
    }

    /** Also knows a heading with a remark, such as “Name (required)” or “학번(Student ID)”. */
    public static Optional<StudentField> byLooseHeading(String heading) {
        return byHeading(heading).or(() -> byHeading(BRACKETS.split(heading, 2)[0]));
    }

    /** Only its letters and digits, in lower case and without accents. */
    static String bare(String heading) {
        String decomposed = Normalizer.normalize(heading.toLowerCase(Locale.ROOT), Normalizer.Form.NFKD);
        return IGNORED.matcher(decomposed).replaceAll("");
    }

    public String parameter() {
        return KebabCase.of(this) + "-column";
    }

    public Text question() {
        return Text.of("roster-file.which-column." + KebabCase.of(this));
    }

    private static Map<String, StudentField> readHeadings() {
        ClassPathResource file = new ClassPathResource("/roster/headings.properties", StudentField.class);
        Map<String, StudentField> fields = new HashMap<>();
        try {
            Properties lists = PropertiesLoaderUtils.loadProperties(new EncodedResource(file, UTF_8));
            for (StudentField field : values()) {
                String headings = lists.getProperty(KebabCase.of(field), "");
                Stream.of(headings.split(",")).forEach(heading -> fields.put(bare(heading), field));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return fields;
    }
}
