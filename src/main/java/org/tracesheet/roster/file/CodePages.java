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
import org.tracesheet.language.BadInputException;
import org.tracesheet.language.Text;
import org.tracesheet.roster.classlist.ColumnMapping;
import org.tracesheet.textfile.TextFile;

/**
 * Decodes a class list. A file that is not Unicode does not say which code page it is in, so each usual one is tried.
 * Those that lose the headings or turn names into nonsense drop out, and if the rest disagree, we ask.
 */
public final class CodePages {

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

    private record Decoding(String codePage, List<String> words, int headings) {

        boolean isPlausible() {
            return words.stream().allMatch(PlausibleWords::isPlausible);
        }
    }

    private CodePages() {}

    public static String decode(byte[] bytes, ReadOptions options) {
        Optional<String> named = options.to(ReadOptions.ENCODING);
        if (named.isPresent() && !hasByteOrderMark(bytes)) {
            return decode(bytes, named.get());
        }
        TextFile file = TextFile.decode(bytes);
        return file.guessed() ? decode(bytes, choose(bytes)) : file.text();
    }

    private static String choose(byte[] bytes) {
        List<Decoding> readings = new ArrayList<>();
        USUAL.forEach(codePage -> read(bytes, codePage).ifPresent(readings::add));
        int headings = readings.stream().mapToInt(Decoding::headings).max().orElse(0);
        readings.removeIf(decoding -> decoding.headings() < headings);
        if (readings.stream().anyMatch(Decoding::isPlausible)) {
            readings.removeIf(decoding -> !decoding.isPlausible());
        }
        Map<List<String>, Decoding> different = new LinkedHashMap<>();
        readings.forEach(decoding -> different.putIfAbsent(decoding.words(), decoding));
        if (different.size() == 1) {
            return readings.get(0).codePage();
        }
        List<Decoding> rivals = List.copyOf(different.values());
        throw new AmbiguousFileException(
                ReadOptions.ENCODING,
                Text.of("roster-file.which-encoding"),
                rivals.stream().map(decoding -> option(decoding, rivals)).toList());
    }

    /** Shows first the words that the fewest other readings share, since those tell them apart. */
    private static AmbiguousFileException.Interpretation option(Decoding decoding, List<Decoding> rivals) {
        List<Set<String>> all =
                rivals.stream().map(rival -> Set.copyOf(rival.words())).toList();
        List<String> telling = decoding.words().stream()
                .sorted(comparingLong(word ->
                        all.stream().filter(words -> words.contains(word)).count()))
                .limit(4)
                .map(ColumnMapping::shorten)
                .toList();
        Text script = Text.of("roster-file.encoding." + decoding.codePage());
        return new AmbiguousFileException.Interpretation(
                decoding.codePage(), Text.of("roster-file.reading", telling, script));
    }

    private static Optional<Decoding> read(byte[] bytes, String codePage) {
        try {
            String text = decode(bytes, codePage);
            List<String> words = FOREIGN_WORD
                    .matcher(text)
                    .results()
                    .limit(MOST_WORDS)
                    .map(MatchResult::group)
                    .distinct()
                    .toList();
            return Optional.of(new Decoding(
                    codePage,
                    words,
                    TableHeader.mostKnown(DelimitedText.of(text).readableTop())));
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
        return FileSignature.begins(bytes, "efbbbf")
                || FileSignature.begins(bytes, "fffe")
                || FileSignature.begins(bytes, "feff");
    }
}
