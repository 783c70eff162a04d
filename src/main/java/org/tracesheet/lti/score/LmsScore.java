package org.tracesheet.lti.score;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tracesheet.attempt.report.ScoreReportRepository.CountedScore;
import org.tracesheet.attempt.rules.RecordedScore;
import org.tracesheet.attempt.rules.RecordedScore.ScoreState;
import org.tracesheet.lti.LmsJson;
import org.tracesheet.lti.LtiClaims;
import tools.jackson.databind.node.ObjectNode;

/**
 * A student's recorded score for a worksheet, as Assignment and Grade Services take it.
 *
 * @param shown whether the student may see it
 * @param submitted when they last submitted, if they ever did
 */
record LmsScore(
        RecordedScore score, boolean shown, @Nullable Instant submitted) {

    private static final DateTimeFormatter TIMESTAMP = DateTimeFormatter.ofPattern(
                    "uuuu-MM-dd'T'HH:mm:ss.SSSXXX", Locale.ROOT)
            .withZone(ZoneOffset.UTC);

    static LmsScore of(Optional<CountedScore> counted) {
        return counted.map(found -> new LmsScore(found.score(), found.shown(), found.submitted()))
                .orElse(new LmsScore(
                        new RecordedScore(ScoreState.NO_WORK, BigDecimal.ZERO, BigDecimal.ZERO), false, null));
    }

    /** Unreleased scores are held back, and so are those that await a marker: Moodle takes only final ones. */
    boolean isHeld() {
        return score.state() == ScoreState.WAITING || (exists() && !shown);
    }

    boolean exists() {
        return score.state() == ScoreState.SCORED && score.outOf().signum() > 0;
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
        message.putObject(LtiClaims.CANVAS + "submission")
                .put("new_submission", first && exists() && submitted != null);
        if (exists()) {
            message.put("scoreGiven", score.points()).put("scoreMaximum", score.outOf());
            if (submitted != null) {
                message.putObject("submission").put("submittedAt", TIMESTAMP.format(submitted));
            }
        }
        return message.toString();
    }
}
