package org.tracesheet.exercise.random;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tracesheet.algorithm.Word;

/** Keeps offensive words out of generated problems, whatever alphabet an author chooses. */
public final class OffensiveWords {

    /** In ROT13, so that nobody has to read them. */
    private static final List<String> UNWANTED = Stream.of(
                    "nany nahf nefr nff ovgpu obbo pbpx pbba penc phz phag qnza qvpx qlxr snt shpx shx tbbx ubzb wnc wvmm"
                            + " xvxr xxx anmv avt cnxv cravf cvff cbea chffl encr frk fuvg fyhg fcvp gvg gjng jnax juber jbc jgs kkk")
            .flatMap(Pattern.compile(" ")::splitAsStream)
            .map(OffensiveWords::rot13)
            .toList();

    private static final List<String> UNWANTED_KOREAN = List.of("시발", "씨발", "병신", "개새", "지랄", "자지", "보지");

    private OffensiveWords() {}

    public static boolean occurIn(Word word) {
        String text = word.toString().toLowerCase(Locale.ROOT);
        return UNWANTED.stream().anyMatch(text::contains)
                || UNWANTED_KOREAN.stream().anyMatch(text::contains);
    }

    private static String rot13(String text) {
        return Word.ofSymbols(text.chars().map(c -> 'a' + (c - 'a' + 13) % 26).toArray())
                .toString();
    }
}
