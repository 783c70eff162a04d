package org.tracesheet.kind.shared;

import org.tracesheet.algorithm.Word;
import org.tracesheet.exercise.Given;
import org.tracesheet.exercise.param.Param;
import org.tracesheet.exercise.param.Params;
import org.tracesheet.language.BadInputException;

/** The symbols of a table that has an entry for each. */
public final class AlphabetParam {

    public static final Param<Word> PARAM = Params.ALPHABET.optional();

    private AlphabetParam() {}

    /** The pattern's own symbols, unless the author gives an alphabet; it must then hold them all. */
    public static Word of(Given given) {
        Word pattern = given.get(Params.PATTERN);
        Word alphabet = given.find(PARAM).orElse(pattern.alphabet());
        pattern.symbols()
                .filter(symbol -> alphabet.indexOf(symbol) < 0)
                .findFirst()
                .ifPresent(symbol -> {
                    throw new BadInputException("dfa.outside-alphabet", Word.ofSymbols(symbol), alphabet);
                });
        return alphabet;
    }
}
