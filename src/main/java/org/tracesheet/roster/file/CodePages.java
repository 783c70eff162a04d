package org.tracesheet.roster.file;

import static java.util.Comparator.comparingLong;

import java.lang.Character.UnicodeScript;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.tracesheet.language.BadInputException;
import org.tracesheet.language.Text;
import org.tracesheet.roster.file.AmbiguousFileException.Interpretation;
import org.tracesheet.textfile.TextFile;

/**
 * Decodes a class list. A file that is not Unicode does not say which code page it is in, so each usual one is tried.
 * Those that lose the headings or garble the names are dropped. If the rest disagree, the uploader is asked.
 */
final class CodePages {

    private static final List<String> USUAL = List.of(
            "cp1252 cp949 cp1250 cp1251 cp1253 cp1254 cp1255 cp1256 cp1257 cp932 gbk big5 macroman cp850".split(" "));

    /** Java takes these names for narrower or IBM encodings; people mean what Windows writes. */
    private static final Map<String, String> AS_ON_WINDOWS = Map.of(
            "cp949", "x-windows-949",
            "euc-kr", "x-windows-949",
            "cp932", "windows-31j",
            "shift_jis", "windows-31j",
            "latin1", "windows-1252",
            "iso-8859-1", "windows-1252");

    private static final Pattern FOREIGN_WORD =
            Pattern.compile("(?<![A-Za-z])[A-Za-z]*+[^\\p{ASCII}][A-Za-z\\P{ASCII}]*+");
    private static final int MAX_WORDS = 20_000;

    private static final Pattern PUNCTUATION = Pattern.compile("[\\p{Z}‘’‚“”„«»–—…°·´・（），、：]");

    /** A symbol or loose accent beside a letter, a capital after a small letter, or four accented letters in a row. */
    private static final Pattern GARBLED = Pattern.compile("\\p{L}[^\\p{L}\\p{M}]|[^\\p{L}\\p{M}]\\p{L}"
            + "|[A-Za-z]\\p{M}|\\p{Ll}[\\p{Lu}&&\\P{ASCII}]|[\\p{IsLatin}&&\\P{ASCII}]{4}");

    /** @param words those with a letter beyond ASCII */
    private record Decoding(String codePage, List<String> words, int headings) {

        /** Whether every word could have been written by someone, and is not what a wrong code page makes of one. */
        boolean isPlausible() {
            return words.stream()
                    .flatMap(PUNCTUATION::splitAsStream)
                    .allMatch(word -> !GARBLED.matcher(word).find() && scripts(word) <= 1);
        }
    }

    private CodePages() {}

    static String decode(byte[] bytes, ReadOptions options) {
        Optional<String> named = options.get(ReadOptions.ENCODING);
        if (named.isPresent() && !hasByteOrderMark(bytes)) {
            return decode(bytes, named.get());
        }
        TextFile file = TextFile.decode(bytes);
        return file.guessed() ? decode(bytes, choose(bytes)) : file.text();
    }

    private static String choose(byte[] bytes) {
        List<Decoding> decodings = new ArrayList<>();
        USUAL.forEach(codePage -> read(bytes, codePage).ifPresent(decodings::add));
        int headings = decodings.stream().mapToInt(Decoding::headings).max().orElse(0);
        decodings.removeIf(decoding -> decoding.headings() < headings);
        if (decodings.stream().anyMatch(Decoding::isPlausible)) {
            decodings.removeIf(decoding -> !decoding.isPlausible());
        }
        Map<List<String>, Decoding> different = new LinkedHashMap<>();
        decodings.forEach(decoding -> different.putIfAbsent(decoding.words(), decoding));
        if (different.size() == 1) {
            return decodings.get(0).codePage();
        }
        List<Interpretation> options = different.values().stream()
                .map(decoding -> option(decoding, different.keySet()))
                .toList();
        throw new AmbiguousFileException(ReadOptions.ENCODING, Text.of("roster-file.which-encoding"), options);
    }

    /** Shows first the words that the fewest other decodings share, since those tell them apart. */
    private static Interpretation option(Decoding decoding, Set<List<String>> wordLists) {
        List<Set<String>> all = wordLists.stream().map(Set::copyOf).toList();
        List<String> telling = decoding.words().stream()
                .sorted(comparingLong(word ->
                        all.stream().filter(words -> words.contains(word)).count()))
                .limit(4)
                .map(CellText::shorten)
                .toList();
        Text script = Text.of("roster-file.encoding." + decoding.codePage());
        return new Interpretation(decoding.codePage(), Text.of("roster-file.reading", telling, script));
    }

    private static Optional<Decoding> read(byte[] bytes, String codePage) {
        try {
            String text = decode(bytes, codePage);
            List<String> words = FOREIGN_WORD
                    .matcher(text)
                    .results()
                    .limit(MAX_WORDS)
                    .map(MatchResult::group)
                    .distinct()
                    .toList();
            int headings = TableHeader.mostKnown(DelimitedText.of(text).readableTop());
            return Optional.of(new Decoding(codePage, words, headings));
        } catch (BadInputException notThisOne) {
            return Optional.empty();
        }
    }

    private static String decode(byte[] bytes, String encoding) {
        Charset charset;
        try {
            charset = Charset.forName(AS_ON_WINDOWS.getOrDefault(encoding.toLowerCase(Locale.ROOT), encoding));
        } catch (IllegalArgumentException e) {
            throw new BadInputException("roster-file.unknown-encoding", encoding, USUAL);
        }
        return TextFile.decode(bytes, charset).text();
    }

    private static boolean hasByteOrderMark(byte[] bytes) {
        return HexFormat.of().formatHex(Arrays.copyOf(bytes, 3)).matches("efbbbf|fffe..|feff..");
    }

    private static long scripts(String word) {
        return word.codePoints()
                .filter(Character::isLetter)
                .mapToObj(UnicodeScript::of)
                .filter(script -> script != UnicodeScript.COMMON)
                .map(script -> switch (script) {
                    case HIRAGANA, KATAKANA -> UnicodeScript.HAN;
                    default -> script;
                })
                .distinct()
                .count();
    }
}
