package org.tracesheet.roster.file;

import static java.util.Comparator.comparingLong;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.tracesheet.language.BadInput;
import org.tracesheet.language.Text;
import org.tracesheet.textfile.TextFile;

/**
 * Decodes a class list. A file that is not Unicode does not say which code page it is in, so each usual one is tried.
 * Those that lose the headings or turn names into nonsense drop out, and if the rest disagree, we ask.
 */
final class CodePages {

    private static final List<String> USUAL = List.of(
            "cp1252",
            "cp949",
            "cp1250",
            "cp1251",
            "cp1253",
            "cp1254",
            "cp1255",
            "cp1256",
            "cp1257",
            "cp932",
            "gbk",
            "big5",
            "macroman",
            "cp850");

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
    private static final int MOST_WORDS = 20_000;

    private record Reading(String codePage, List<String> words, int headings) {

        boolean isPlausible() {
            return words.stream().allMatch(Spelling::isPlausible);
        }
    }

    private CodePages() {}

    static String decode(byte[] bytes, Answers answers) {
        Optional<String> named = answers.to(Answers.ENCODING);
        if (named.isPresent() && !hasByteOrderMark(bytes)) {
            return decode(bytes, named.get());
        }
        TextFile file = TextFile.decode(bytes);
        return file.guessed() ? decode(bytes, choose(bytes)) : file.text();
    }

    private static String choose(byte[] bytes) {
        List<Reading> readings = new ArrayList<>();
        USUAL.forEach(codePage -> read(bytes, codePage).ifPresent(readings::add));
        int headings = readings.stream().mapToInt(Reading::headings).max().orElse(0);
        readings.removeIf(reading -> reading.headings() < headings);
        if (readings.stream().anyMatch(Reading::isPlausible)) {
            readings.removeIf(reading -> !reading.isPlausible());
        }
        Map<List<String>, Reading> different = new LinkedHashMap<>();
        readings.forEach(reading -> different.putIfAbsent(reading.words(), reading));
        if (different.size() == 1) {
            return readings.get(0).codePage();
        }
        List<Reading> rivals = List.copyOf(different.values());
        throw new Question(
                Answers.ENCODING,
                Text.of("roster-file.which-encoding"),
                rivals.stream().map(reading -> option(reading, rivals)).toList());
    }

    /** Shows first the words that the fewest other readings share, since those tell them apart. */
    private static Question.Option option(Reading reading, List<Reading> rivals) {
        List<Set<String>> all =
                rivals.stream().map(rival -> Set.copyOf(rival.words())).toList();
        List<String> telling = reading.words().stream()
                .sorted(comparingLong(word ->
                        all.stream().filter(words -> words.contains(word)).count()))
                .limit(4)
                .map(Columns::shorten)
                .toList();
        Text script = Text.of("roster-file.encoding." + reading.codePage());
        return new Question.Option(reading.codePage(), Text.of("roster-file.reading", telling, script));
    }

    private static Optional<Reading> read(byte[] bytes, String codePage) {
        try {
            String text = decode(bytes, codePage);
            List<String> words = FOREIGN_WORD
                    .matcher(text)
                    .results()
                    .limit(MOST_WORDS)
                    .map(MatchResult::group)
                    .distinct()
                    .toList();
            return Optional.of(new Reading(
                    codePage, words, Header.mostKnown(DelimitedText.of(text).readableTop())));
        } catch (BadInput notThisOne) {
            return Optional.empty();
        }
    }

    private static String decode(byte[] bytes, String encoding) {
        Charset charset;
        try {
            charset = Charset.forName(AS_ON_WINDOWS.getOrDefault(encoding.toLowerCase(Locale.ROOT), encoding));
        } catch (IllegalArgumentException e) {
            throw new BadInput("roster-file.unknown-encoding", encoding, USUAL);
        }
        return TextFile.decode(bytes, charset).text();
    }

    private static boolean hasByteOrderMark(byte[] bytes) {
        return Signature.begins(bytes, "efbbbf") || Signature.begins(bytes, "fffe") || Signature.begins(bytes, "feff");
    }
}
