package org.tracesheet.kind.search;

import org.tracesheet.algorithm.Word;
import org.tracesheet.exercise.Given;
import org.tracesheet.exercise.Param;
import org.tracesheet.exercise.Params;
import org.tracesheet.language.BadInput;

/** The symbols of a table that has an entry for each. */
public final class Alphabets {

    public static final Param<Word> PARAM = Params.ALPHABET.optional();

    private Alphabets() {}

    /** The pattern's own symbols, unless the author gives an alphabet; it must then hold them all. */
    public static Word of(Given given) {
        Word pattern = given.get(Params.PATTERN);
        Word alphabet = given.find(PARAM).orElse(pattern.alphabet());
        pattern.symbols()
                .filter(symbol -> alphabet.indexOf(symbol) < 0)
                .findFirst()
                .ifPresent(symbol -> {
                    throw new BadInput("dfa.outside-alphabet", Word.ofSymbols(symbol), alphabet);
                });
        return alphabet;
    }
}
