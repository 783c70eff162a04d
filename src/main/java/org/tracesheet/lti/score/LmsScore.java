package org.tracesheet.lti.score;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.tracesheet.attempt.report.ScoreReportRepository.CountedScore;
import org.tracesheet.attempt.rules.RecordedScore;
import org.tracesheet.attempt.rules.RecordedScore.ScoreState;
import org.tracesheet.lti.LmsJson;
import org.tracesheet.lti.LtiClaims;
import tools.jackson.databind.node.ObjectNode;

/** A student's score for a worksheet, as an LMS takes it. {@code counted} is null if they have no graded sitting. */
record LmsScore(@Nullable CountedScore counted) {

    private static final DateTimeFormatter TIMESTAMP = DateTimeFormatter.ofPattern(
                    "uuuu-MM-dd'T'HH:mm:ss.SSSXXX", Locale.ROOT)
            .withZone(ZoneOffset.UTC);

    /** Unreleased scores are held back, and so are those that await a marker: Moodle takes only final ones. */
    boolean isHeld() {
        return counted != null && (counted.score().state() == ScoreState.WAITING || (exists() && !counted.shown()));
    }

    boolean exists() {
        return counted != null
                && counted.score().state() == ScoreState.SCORED
                && counted.score().outOf().signum() > 0;
    }

    /**
     * The body of the post. With no score, it clears the LMS's grade.
     *
     * @param first whether Canvas should count an attempt, and so show the work as handed in
     */
    String toJson(String subject, Instant now, boolean first) {
        ObjectNode message = LmsJson.object()
                .put("userId", subject)
                .put("timestamp", TIMESTAMP.format(now))
                .put("activityProgress", exists() ? "Completed" : "Initialized")
                .put("gradingProgress", exists() ? "FullyGraded" : "NotReady");
        ObjectNode canvas = message.putObject(LtiClaims.CANVAS + "submission").put("new_submission", false);
        if (counted != null && exists()) {
            RecordedScore score = counted.score();
            message.put("scoreGiven", score.points()).put("scoreMaximum", score.outOf());
            if (counted.submitted() != null) {
                canvas.put("new_submission", first);
                message.putObject("submission").put("submittedAt", TIMESTAMP.format(counted.submitted()));
            }
        }
        return message.toString();
    }
}
