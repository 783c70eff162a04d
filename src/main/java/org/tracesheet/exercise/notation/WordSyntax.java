package org.tracesheet.exercise.notation;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.tracesheet.algorithm.Word;

/**
 * Reads and writes words and lists for a problem with these symbols. A comma, a bracket or "eps" has its usual
 * meaning unless the problem spells words with it, and case is ignored unless the problem tells cases apart.
 */
public final class WordSyntax {

    public static final WordSyntax NUMBERS = new WordSyntax();

    private static final List<String> EMPTY_WORD = List.of("ε", "ϵ", "eps", "epsilon", "λ", "\"\"", "''", "“”");
    private static final List<String> EMPTY_LIST = List.of("∅", "none", "{}", "-", "ø", "[]", "()", "없음");
    private static final List<String> SEPARATORS = List.of(",", ";", "→", "->", "=>", "，", "；", "、");
    private static final List<String> BRACKETS = List.of("{}", "[]", "()", "｛｝", "（）");
    private static final List<String> QUOTES = List.of("\"\"", "''", "“”", "‘’");
    private static final Pattern SPACE = Pattern.compile("[\\s\\p{Z}]+");
    private static final Pattern LINE_BREAK = Pattern.compile("\\R");
    private static final Pattern LOOSE_SIGN = Pattern.compile("(?<=^|[\\s,;])([-−–]) (?=\\p{Nd})");
    private final List<Word> words;
    private final Word alphabet;

    public WordSyntax(Word... words) {
        this.words = List.of(words);
        this.alphabet = Arrays.stream(words).reduce(Word.EMPTY, Word::plus).alphabet();
    }

    public Word read(String typed) {
        String text = unwrap(Numerals.INVISIBLE.matcher(typed).replaceAll("").strip(), QUOTES);
        if (text.isEmpty() || means(text, EMPTY_WORD)) {
            return Word.EMPTY;
        }
        String spaced = SPACE.matcher(text).replaceAll(uses(" ") ? "$0" : "").replace('␣', ' ');
        boolean caseMatters =
                alphabet.symbols().map(Character::toLowerCase).distinct().count() < alphabet.length();
        return Word.ofSymbols(Word.of(spaced)
                .symbols()
                .map(symbol -> meant(symbol, caseMatters))
                .toArray());
    }

    public String write(Word word) {
        return word.isEmpty() ? firstFree(EMPTY_WORD) : word.toString().replace(' ', '␣');
    }

    /** The items of a typed list; none if it says that it is empty. */
    public List<String> split(String typed) {
        String text = unwrap(typed.strip(), BRACKETS);
        if (means(Numerals.plain(text), EMPTY_LIST) || means(text, EMPTY_LIST)) {
            return List.of();
        }
        List<String> separators = separators();
        for (String separator : separators) {
            text = text.replace(separator, "\n");
        }
        boolean spacesBelongToWords = uses(" ") && (separators.contains(",") || separators.contains(";"));
        return (spacesBelongToWords ? LINE_BREAK : SPACE)
                .splitAsStream(words.isEmpty() ? LOOSE_SIGN.matcher(text).replaceAll("$1") : text)
                .filter(item -> !item.isBlank())
                .toList();
    }

    public String join(List<String> items) {
        String separator = separators().stream()
                .filter(List.of(",", ";")::contains)
                .findFirst()
                .orElse("");
        return items.isEmpty() ? firstFree(EMPTY_LIST) : String.join(separator + " ", items);
    }

    private List<String> separators() {
        return SEPARATORS.stream().filter(separator -> !uses(separator)).toList();
    }

    /** The problem's own symbol that a typed one stands for: it may differ in case or in width. */
    private int meant(int symbol, boolean caseMatters) {
        if (alphabet.indexOf(symbol) >= 0) {
            return symbol;
        }
        int plain = Normalizer.normalize(Character.toString(symbol), Normalizer.Form.NFKC)
                .codePointAt(0);
        return alphabet.symbols()
                .filter(own -> caseMatters ? own == plain : Character.toLowerCase(own) == Character.toLowerCase(plain))
                .findFirst()
                .orElse(symbol);
    }

    private boolean means(String text, List<String> spellings) {
        String lower = text.toLowerCase(Locale.ROOT);
        return spellings.contains(lower) && !couldBeAWord(lower);
    }

    /** The first of these spellings that cannot be taken for a word of the problem. */
    private String firstFree(List<String> spellings) {
        return spellings.stream()
                .filter(spelling -> !couldBeAWord(spelling))
                .findFirst()
                .orElse(spellings.get(0));
    }

    private boolean couldBeAWord(String lowerCase) {
        return words.stream()
                .anyMatch(word ->
                        Word.of(word.toString().toLowerCase(Locale.ROOT)).hasSubsequence(Word.of(lowerCase)));
    }

    private boolean uses(String symbols) {
        return symbols.codePoints().allMatch(symbol -> alphabet.indexOf(symbol) >= 0);
    }

    private String unwrap(String text, List<String> pairs) {
        for (String pair : pairs) {
            String open = pair.substring(0, 1);
            String close = pair.substring(1);
            if (text.length() >= 2 && text.startsWith(open) && text.endsWith(close) && !uses(open) && !uses(close)) {
                return text.substring(1, text.length() - 1);
            }
        }
        return text;
    }
}
