package org.tracesheet.attempt;

import org.tracesheet.attempt.rules.RecordedScore;

/**
 * Published inside the transaction that changes a student's score for a worksheet, or whether they may see it. Previews
 * and practice publish nothing.
 *
 * @param shown whether the student may see the score; until then it must not leave the server
 */
public record ScoreChangedEvent(long enrolmentId, long worksheetId, RecordedScore score, boolean shown) {}
