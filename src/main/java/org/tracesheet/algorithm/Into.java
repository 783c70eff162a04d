package org.tracesheet.algorithm;

/** What the source is edited into. */
public enum Into {
    /** The whole target. */
    WORD,
    /** Any substring of the target: row 0 holds zeros, and the distance is the least value of the last row. */
    SUBSTRING,
    /** Any subsequence of the target: a step to the right skips a symbol of the target, and is free. */
    SUBSEQUENCE
}
