package org.tracesheet.roster.file;

import java.lang.Character.UnicodeScript;
import java.util.regex.Pattern;

/** Tells a word that someone might have written from what the wrong code page makes of one. */
final class PlausibleWords {

    private static final Pattern PUNCTUATION = Pattern.compile("[\\p{Z}‘’‚“”„«»–—…°·´・（），、：]");

    /** A symbol or a loose accent against a letter, a capital after a small letter, or accents on four letters running. */
    private static final Pattern GARBLED = Pattern.compile("\\p{L}[^\\p{L}\\p{M}]|[^\\p{L}\\p{M}]\\p{L}"
            + "|[A-Za-z]\\p{M}|\\p{Ll}[\\p{Lu}&&\\P{ASCII}]|[\\p{IsLatin}&&\\P{ASCII}]{4}");

    private PlausibleWords() {}

    static boolean isPlausible(String text) {
        return PUNCTUATION
                .splitAsStream(text)
                .allMatch(word -> !GARBLED.matcher(word).find() && scripts(word) <= 1);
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
