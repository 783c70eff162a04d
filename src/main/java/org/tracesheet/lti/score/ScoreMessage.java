package org.tracesheet.lti.score;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.tracesheet.attempt.rules.RecordedScore;
import org.tracesheet.lti.LmsJson;
import org.tracesheet.lti.LtiClaims;
import tools.jackson.databind.node.ObjectNode;

/**
 * A student's recorded score for a worksheet, as it is put to an LMS.
 *
 * @param submitted when they last submitted, if they ever did
 */
record ScoreMessage(
        RecordedScore standing, boolean shown, @Nullable Instant submitted) {
    static final ScoreMessage NONE = new ScoreMessage(
            new RecordedScore(RecordedScore.ScoreState.NO_WORK, BigDecimal.ZERO, BigDecimal.ZERO), false, null);
    private static final DateTimeFormatter STAMP = DateTimeFormatter.ofPattern(
                    "uuuu-MM-dd'T'HH:mm:ss.SSSXXX", Locale.ROOT)
            .withZone(ZoneOffset.UTC);

    /** A score that awaits a marker is held too, since Moodle takes only final ones. */
    boolean isHeld() {
        return standing.state() == RecordedScore.ScoreState.WAITING || (exists() && !shown);
    }

    boolean exists() {
        return standing.state() == RecordedScore.ScoreState.SCORED
                && standing.outOf().signum() > 0;
    }

    /**
     * With no score, the message clears the grade.
     *
     * @param first whether Canvas should count an attempt, and so show the work as handed in
     */
    String message(String subject, Instant now, boolean first) {
        ObjectNode message = LmsJson.object()
                .put("userId", subject)
                .put("timestamp", STAMP.format(now))
                .put("activityProgress", exists() ? "Completed" : "Initialized")
                .put("gradingProgress", exists() ? "FullyGraded" : "NotReady");
        message.putObject(LtiClaims.CANVAS + "submission")
                .put("new_submission", first && exists() && submitted != null);
        if (exists()) {
            message.put("scoreGiven", standing.points()).put("scoreMaximum", standing.outOf());
            if (submitted != null) {
                message.putObject("submission").put("submittedAt", STAMP.format(submitted));
            }
        }
        return message.toString();
    }
}
