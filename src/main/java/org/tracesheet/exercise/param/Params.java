package org.tracesheet.exercise.param;

import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.tracesheet.algorithm.Word;
import org.tracesheet.exercise.notation.Json;
import org.tracesheet.exercise.notation.Numerals;
import org.tracesheet.language.BadInputException;
import tools.jackson.databind.JsonNode;

/** Makes the usual sorts of {@link Param}, and reads their values within limits. */
public final class Params {

    public static final int MAX_PATTERN_LENGTH = 64;
    public static final int MAX_TEXT_LENGTH = 500;
    public static final int MAX_MATRIX_SIDE = 40;
    public static final int MAX_PROSE_LENGTH = 20_000;

    public static final Param<Word> PATTERN = word("pattern", 1, MAX_PATTERN_LENGTH);
    public static final Param<Word> TEXT = word("text", 1, MAX_TEXT_LENGTH);
    public static final Param<Word> ALPHABET =
            Param.of("alphabet", Params::alphabet, Json::of, WordRecipe.ALPHABET_SCHEMA);
    public static final Param<Integer> INDEX_BASE =
            number("index-base", 0, 1).opened(null).orElse(0);

    private Params() {}

    /** A word, fixed or from a recipe. */
    public static Param<Word> word(String name, int shortest, int longest) {
        String schema = "{\"type\":[\"string\",\"number\",\"boolean\",\"null\"],\"maxLength\":" + longest + "}";
        return Param.of(name, node -> word(node, shortest, longest), Json::of, schema)
                .opened(new Param.Open.AsWord(shortest, longest));
    }

    /** A whole number, fixed or from a range. */
    public static Param<Integer> number(String name, int least, int most) {
        String schema = "{\"type\":\"integer\",\"minimum\":" + least + ",\"maximum\":" + most + "}";
        return Param.<Integer>of(name, node -> number(node, least, most), Json.NODES::numberNode, schema)
                .opened(new Param.Open.AsRange(least, most));
    }

    public static Param<Boolean> flag(String name, boolean fallback) {
        return Param.<Boolean>of(name, Params::flag, Json.NODES::booleanNode, "{\"type\":\"boolean\"}")
                .orElse(fallback);
    }

    /** One of some options, each known by its {@code toString()}; the first is the default. */
    public static <T> Param<T> oneOf(String name, List<T> options) {
        List<String> names = options.stream().map(String::valueOf).toList();
        Function<JsonNode, T> reader = node -> {
            int index = names.indexOf(Json.scalar(node).strip().toLowerCase(Locale.ROOT));
            if (index < 0) {
                throw new BadInputException("given.not-one-of", Json.excerpt(node), names);
            }
            return options.get(index);
        };
        return Param.of(name, reader, Json::of, "{\"enum\":" + Json.array(names, Json::of) + "}")
                .orElse(options.get(0));
    }

    /** An author's own words, in Markdown. */
    public static Param<String> prose(String name) {
        return Param.of(name, Params::prose, Json::of, "{\"type\":\"string\",\"maxLength\":" + MAX_PROSE_LENGTH + "}");
    }

    /** A list of values like {@code item}, under its name. A lone value stands for a list of one. */
    public static <T> Param<List<T>> listOf(Param<T> item, int most) {
        Function<JsonNode, List<T>> reader = node -> {
            if (!node.isArray()) {
                return List.of(item.reader().apply(node));
            }
            if (node.isEmpty() || node.size() > most) {
                throw new BadInputException("given.list-size", node.size(), most);
            }
            return node.valueStream().map(item.reader()).toList();
        };
        String schema = "{\"anyOf\":[%1$s,{\"type\":\"array\",\"minItems\":1,\"maxItems\":%2$s,\"items\":%1$s}]}";
        return Param.of(
                item.name(),
                reader,
                items -> Json.array(items, item.writer()),
                schema.formatted(item.valueSchema(), most));
    }

    public static int number(JsonNode node, int least, int most) {
        OptionalInt number = Numerals.read(Json.scalar(node));
        if (number.isEmpty() || number.getAsInt() < least || number.getAsInt() > most) {
            throw new BadInputException("given.not-a-number", Json.excerpt(node), least, most);
        }
        return number.getAsInt();
    }

    public static Word word(JsonNode node, int shortest, int longest) {
        Word word = Word.of(Json.scalar(node).replace('␣', ' '));
        if (word.length() < shortest || word.length() > longest) {
            throw new BadInputException("given.word-length", word.length(), shortest, longest);
        }
        if (word.symbols().anyMatch(Params::isInvisible)) {
            throw new BadInputException("given.invisible-symbol");
        }
        return word;
    }

    private static boolean isInvisible(int symbol) {
        int type = Character.getType(symbol);
        return type == Character.CONTROL
                || type == Character.FORMAT
                || type == Character.SURROGATE
                || (symbol != ' ' && Character.isSpaceChar(symbol));
    }

    /** Keeps the author's order, as it is the order of a table's rows. */
    static Word alphabet(JsonNode node) {
        JsonNode joined =
                node.isArray() ? Json.of(node.valueStream().map(Json::scalar).collect(Collectors.joining())) : node;
        Word symbols = word(joined, 1, MAX_PATTERN_LENGTH);
        if (symbols.alphabet().length() < symbols.length()) {
            throw new BadInputException("given.repeated-symbol", symbols);
        }
        return symbols;
    }

    private static boolean flag(JsonNode node) {
        return switch (Json.scalar(node).strip().toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on" -> true;
            case "false", "no", "off" -> false;
            default -> throw new BadInputException("given.not-one-of", Json.excerpt(node), List.of("true", "false"));
        };
    }

    private static String prose(JsonNode node) {
        String text = Json.scalar(node);
        if (text.isBlank() || text.length() > MAX_PROSE_LENGTH) {
            throw new BadInputException("given.prose-length", MAX_PROSE_LENGTH);
        }
        return text;
    }
}
