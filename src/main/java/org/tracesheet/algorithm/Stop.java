package org.tracesheet.algorithm;

/** When a traced search ends. */
public enum Stop {
    /** When it would compare a symbol past the end of the text. The pattern may overhang the text before that. */
    END_OF_TEXT,
    /** When the pattern would overhang the text. */
    LAST_SHIFT,
    /** At the first match. Without one, Morris–Pratt reads the whole text and the others stop at the last shift. */
    FIRST_MATCH
}
