package org.tracesheet.attempt;

/**
 * Published inside the transaction that changes a student's score for a worksheet, or whether they may see it. Previews
 * and practice publish nothing.
 *
 * @param shown whether the student may see the score; until then it must not leave the server
 */
public record ScoreChanged(long enrolmentId, long worksheetId, Standing standing, boolean shown) {}
