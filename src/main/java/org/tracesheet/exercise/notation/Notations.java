package org.tracesheet.exercise.notation;

import java.math.BigInteger;
import java.util.List;
import org.tracesheet.algorithm.Word;
import org.tracesheet.language.BadInputException;
import org.tracesheet.language.Text;
import tools.jackson.databind.JsonNode;

/** The {@link Notation}s of numbers, words and lists of them. */
public final class Notations {

    public static final Notation<Integer> NUMBER = new Notation<>(
            Notations::readNumber, Numerals::show, Numerals::json, Json::scalar, Text.of("help.number"), false);

    public static final Notation<List<Integer>> NUMBERS = listOf(NUMBER, WordSyntax.NUMBERS, Text.of("help.numbers"));

    /** For counts that outgrow an {@code int}. */
    public static final Notation<BigInteger> LARGE_NUMBER = new Notation<>(
            Notations::readLarge,
            BigInteger::toString,
            Json.NODES::numberNode,
            Json::scalar,
            Text.of("help.number"),
            false);

    private Notations() {}

    /** A word over the symbols of the problem's own words. */
    public static Notation<Word> word(Word... context) {
        WordSyntax syntax = new WordSyntax(context);
        return new Notation<>(
                syntax::read,
                syntax::write,
                Json::of,
                node -> node.isNull() ? "" : syntax.write(Word.of(Json.scalar(node))),
                Text.of("help.word"),
                false);
    }

    public static Notation<List<Word>> words(Word... context) {
        return listOf(word(context), new WordSyntax(context), Text.of("help.words"));
    }

    private static <T> Notation<List<T>> listOf(Notation<T> item, WordSyntax syntax, Text help) {
        return new Notation<>(
                text -> syntax.split(text).stream().map(item.reader()).toList(),
                values -> syntax.join(values.stream().map(item.writer()).toList()),
                values -> Json.array(values, item.jsonWriter()),
                node -> node.isArray() ? typeAll(node, item, syntax) : Json.scalar(node),
                help,
                true);
    }

    private static String typeAll(JsonNode items, Notation<?> item, WordSyntax syntax) {
        List<String> typed = items.valueStream()
                .map(item.jsonReader())
                .filter(text -> !text.isBlank())
                .toList();
        return typed.isEmpty() && !items.isEmpty() ? "" : syntax.join(typed);
    }

    private static BigInteger readLarge(String text) {
        int small = readNumber(text);
        String digits = Numerals.plain(text).replaceAll("\\..*|\\P{Nd}", "");
        return small <= 0 || digits.isEmpty() ? BigInteger.valueOf(small) : new BigInteger(digits);
    }

    private static int readNumber(String text) {
        return Numerals.read(text)
                .orElseThrow(() -> new BadInputException("answer.not-a-number", Json.excerpt(text.strip())));
    }
}
