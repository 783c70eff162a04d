package org.tracesheet.worksheet.rules;

/** What a worksheet is for, which decides the defaults of its {@link WorksheetRules}. */
public enum Mode {
    PRACTICE,
    HOMEWORK,
    EXAM;

    /** Whether its scores go into the gradebook. */
    public boolean counts() {
        return this != PRACTICE;
    }
}
