package org.tracesheet.worksheet.rules;

/** When a student may see marks or a solution, from the earliest to the latest. */
public enum Reveal {
    /** After each submission. */
    AT_ONCE,
    /** Once the question has full marks or can take no more attempts. */
    WHEN_FINISHED,
    /** Once the student can no longer hand work in, not even late. */
    AFTER_DUE,
    /** Once an instructor releases the worksheet. */
    ON_RELEASE,
    NEVER;

    /** Whether a student can see it while the worksheet is still open to them. */
    public boolean isImmediate() {
        return compareTo(WHEN_FINISHED) <= 0;
    }
}
