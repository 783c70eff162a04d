package org.tracesheet.kind.automaton;

import java.util.function.IntUnaryOperator;
import org.tracesheet.algorithm.Word;
import org.tracesheet.language.KebabCase;

/** The ways in which students misread the automaton, likeliest first. */
enum DfaMistake {
    MISMATCH_TO_START,
    FIRST_SYMBOL_ONLY,
    ACCEPTING_RESTARTS,
    ACCEPTING_ABSORBS;

    /** The next state for a student who makes this mistake; {@code right} gives the true next state of any state. */
    int next(Word pattern, int state, int symbol, IntUnaryOperator right) {
        boolean accepting = state == pattern.length();
        if (!accepting && pattern.at(state) == symbol) {
            return state + 1;
        }
        return switch (this) {
            case MISMATCH_TO_START -> 0;
            case FIRST_SYMBOL_ONLY -> symbol == pattern.at(0) ? 1 : 0;
            case ACCEPTING_RESTARTS -> right.applyAsInt(accepting ? 0 : state);
            case ACCEPTING_ABSORBS -> accepting ? state : right.applyAsInt(state);
        };
    }

    @Override
    public String toString() {
        return KebabCase.of(this);
    }
}
