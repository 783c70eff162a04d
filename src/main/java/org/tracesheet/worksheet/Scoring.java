package org.tracesheet.worksheet;

/** Which of a student's attempts at a question counts. */
public enum Scoring {
    BEST,
    LAST
}
