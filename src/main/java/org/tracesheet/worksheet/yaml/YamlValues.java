package org.tracesheet.worksheet.yaml;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.tracesheet.language.BadInputException;
import org.tracesheet.language.KebabCase;
import org.tracesheet.language.NameSuggester;
import org.tracesheet.language.Text;

/** Reads a setting's value from its YAML node, or throws a {@link BadInputException} that says what is expected. */
public final class YamlValues {

    public static final int MAX_TITLE_LENGTH = 200;
    public static final int MAX_MARKDOWN_LENGTH = 20_000;

    public static final int MAX_POINTS = 1000;

    private static final Pattern POINTS = Pattern.compile("\\d{1,4}(?:[.,]\\d{1,2})?|\\.\\d{1,2}");
    private static final Pattern SHARE = Pattern.compile("(\\d{1,3}(?:[.,]\\d{1,4})?|\\.\\d{1,4})\\h?(%)?");
    private static final int MAX_QUOTATION_LENGTH = 120;

    private YamlValues() {}

    public static boolean isEmpty(Node node) {
        return node instanceof ScalarNode scalar
                && scalar.isPlain()
                && scalar.getValue().isEmpty();
    }

    /** The items of a list, in which one item may stand for a list of one. */
    public static List<Node> items(Node node) {
        return node instanceof SequenceNode list ? list.getValue() : List.of(node);
    }

    public static String text(Node node) {
        if (node instanceof ScalarNode scalar) {
            return scalar.getValue().strip();
        }
        throw new BadInputException("worksheet.value.not-text");
    }

    public static String line(Node node, int longest) {
        String line = text(node).replaceAll("\\s+", " ");
        if (line.isEmpty()) {
            throw new BadInputException("worksheet.value.blank");
        }
        return atMost(longest, line);
    }

    public static String title(Node node) {
        return line(node, MAX_TITLE_LENGTH);
    }

    public static String markdown(Node node) {
        return atMost(MAX_MARKDOWN_LENGTH, text(node));
    }

    public static boolean yesOrNo(Node node) {
        return switch (text(node).toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on" -> true;
            case "false", "no", "off" -> false;
            default -> throw new BadInputException("worksheet.value.not-yes-or-no");
        };
    }

    public static int count(Node node, int most) {
        String text = text(node);
        int count = text.matches("\\d{1,9}") ? Integer.parseInt(text) : 0;
        if (count < 1 || count > most) {
            throw new BadInputException("worksheet.value.not-count", most);
        }
        return count;
    }

    public static BigDecimal points(Node node) {
        String text = text(node);
        if (!POINTS.matcher(text).matches() || decimal(text).compareTo(BigDecimal.valueOf(MAX_POINTS)) > 0) {
            throw new BadInputException("worksheet.value.not-points", MAX_POINTS);
        }
        return decimal(text);
    }

    /** From 0 to 1, written as {@code 0.5} or {@code 50%}. */
    public static BigDecimal share(Node node) {
        Matcher matcher = SHARE.matcher(text(node));
        if (matcher.matches()) {
            BigDecimal share = decimal(matcher.group(1)).movePointLeft(matcher.group(2) == null ? 0 : 2);
            if (share.compareTo(BigDecimal.ONE) <= 0) {
                return share;
            }
        }
        throw new BadInputException("worksheet.value.not-share");
    }

    public static <E extends Enum<E>> E oneOf(Node node, Class<E> type) {
        return type.getEnumConstants()[indexIn(node, names(type))];
    }

    public static int indexIn(Node node, List<String> names) {
        int index = names.indexOf(text(node).toLowerCase(Locale.ROOT));
        if (index < 0) {
            throw new BadInputException(unknown(text(node), names));
        }
        return index;
    }

    static Text unknown(String name, List<String> known) {
        return NameSuggester.suggest(name, known)
                .map(nearest -> Text.of("worksheet.name.misspelt", clip(name), nearest))
                .orElseGet(() -> Text.of("worksheet.name.unknown", clip(name), known));
    }

    /** The constants as YAML spells them, such as {@code after-due}. */
    public static List<String> names(Class<? extends Enum<?>> type) {
        return Arrays.stream(type.getEnumConstants()).map(KebabCase::of).toList();
    }

    /** An author's text, shortened so that a one-line message can quote it. */
    public static String clip(String text) {
        String line = text.replace('\n', ' ');
        return line.codePointCount(0, line.length()) <= MAX_QUOTATION_LENGTH
                ? line
                : line.substring(0, line.offsetByCodePoints(0, MAX_QUOTATION_LENGTH)) + "…";
    }

    private static BigDecimal decimal(String text) {
        return new BigDecimal(text.replace(',', '.'));
    }

    private static String atMost(int longest, String text) {
        if (text.length() > longest) {
            throw new BadInputException("worksheet.value.too-long", longest);
        }
        return text;
    }
}
