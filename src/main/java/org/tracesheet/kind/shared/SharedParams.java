package org.tracesheet.kind.shared;

import org.tracesheet.algorithm.Word;
import org.tracesheet.exercise.Given;
import org.tracesheet.exercise.param.Param;
import org.tracesheet.exercise.param.Params;
import org.tracesheet.language.BadInputException;

/** Givens that kinds of several topics take, besides those in {@link Params}. */
public final class SharedParams {

    public static final Param<Word> WORD = Params.word("word", 1, Params.MAX_PATTERN_LENGTH);
    public static final Param<Word> ALPHABET = Params.ALPHABET.optional();

    private SharedParams() {}

    /** The author's alphabet, or else the word's own; {@code errorKey} reports a symbol that the alphabet lacks. */
    public static Word alphabet(Given given, Word word, String errorKey) {
        Word alphabet = given.find(ALPHABET).orElse(word.alphabet());
        for (int i = 0; i < word.length(); i++) {
            if (alphabet.indexOf(word.at(i)) < 0) {
                throw new BadInputException(errorKey, word.symbol(i), alphabet);
            }
        }
        return alphabet;
    }
}
