package org.tracesheet.exercise.random;

import org.tracesheet.algorithm.Word;

/** Makes a random word of exactly this length from this alphabet. */
@FunctionalInterface
public interface WordMaker {
    Word make(SeededRandom random, int length, Word alphabet);
}
