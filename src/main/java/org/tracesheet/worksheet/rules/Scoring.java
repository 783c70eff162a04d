package org.tracesheet.worksheet.rules;

/** Which of a student's attempts at a question counts. */
public enum Scoring {
    BEST,
    LAST
}
