package org.tracesheet.attempt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tracesheet.attempt.SampleSitting.time;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FeedbackPolicyTest {

    private static final String DUE = "due: 2027-03-01 10:00";

    /** One answer has been submitted. The worksheet is due at 10:00, and takes late work until 11:00. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            at-once       | at-once       | 2 | 09:00 | false | problems total score
            at-once       | at-once       | 1 | 09:00 | false | problems total score cells solution
            at-once       | after-due     | 1 | 09:00 | false | problems total score cells
            when-finished | when-finished | 2 | 09:00 | false | problems
            when-finished | when-finished | 1 | 09:00 | false | problems total score cells solution
            when-finished | when-finished | 2 | 11:01 | false | problems total score cells solution
            after-due     | after-due     | 1 | 11:00 | true  | problems
            after-due     | on-release    | 1 | 11:01 | false | problems total score cells
            on-release    | on-release    | 1 | 11:01 | false | problems
            on-release    | on-release    | 2 | 09:00 | true  | problems total score
            on-release    | on-release    | 2 | 11:01 | true  | problems total score cells solution released
            never         | never         | 1 | 11:01 | true  | problems released
            """)
    void homeworkShowsWhatItsRulesSay(
            String marks, String solutions, int attempts, String now, boolean released, String shown) {
        SampleSitting sample = SampleSitting.of(
                DUE,
                "late: {for: 1 hour}",
                "show-marks: " + marks,
                "show-solutions: " + solutions,
                "attempts: " + attempts);
        sample.submit("08:00", "0.5");
        sample.released = released;

        assertThat(shown(sample, now)).isEqualTo(shown);
    }

    @Test
    void nothingShowsOfAProblemBeforeTheOpening() {
        assertThat(shown(SampleSitting.of("opens: 2027-03-01 10:00", "show-solutions: at-once"), "09:59"))
                .isEqualTo("total score");
    }

    @Test
    void anExamHidesItsProblemsBeforeTheStartAndFromHandInUntilRelease() {
        SampleSitting sample = SampleSitting.of("mode: exam");
        assertThat(shown(sample, "09:00")).isEmpty();

        sample.entity.start(time("09:00"));
        sample.released = true;
        assertThat(shown(sample, "09:10")).isEqualTo("problems");

        sample.entity.handIn(time("09:20"), false);
        assertThat(shown(sample, "09:30")).isEqualTo("problems total score cells solution released");
        sample.released = false;
        assertThat(shown(sample, "09:30")).isEmpty();
    }

    @Test
    void someoneWhoMissedAnExamNeverSeesItsProblems() {
        SampleSitting sample = SampleSitting.of("mode: exam", DUE);
        sample.released = true;

        assertThat(shown(sample, "10:01")).isEqualTo("total score released");
    }

    @Test
    void marksDueAfterAnExamWaitForItsGracePeriodToo() {
        SampleSitting sample = SampleSitting.of("mode: exam", DUE, "show-marks: after-due");
        sample.entity.start(time("09:00"));

        assertThat(shown(sample, "10:00:03")).isEqualTo("problems");
    }

    @Test
    void workThatDoesNotCountShowsEverythingWhileItCanStillBeAnswered() {
        for (SampleSitting sample :
                List.of(SampleSitting.of("mode: practice"), SampleSitting.preview("show-marks: never"))) {
            assertThat(shown(sample, "09:00")).isEqualTo("problems total score cells solution");
            sample.at("09:00").feedback().recordKeySeen(sample.first(), sample.firstHandout());
            assertThat(sample.first().isKeySeen()).isFalse();
        }
    }

    @Test
    void aReplacedProblemShowsItsMarksWithoutSpoilingTheCurrentOne() {
        SampleSitting sample = SampleSitting.of();
        FeedbackPolicy feedback = sample.at("09:00").feedback();
        long replaced = sample.firstHandout() + 100;

        assertThat(feedback.showsCellMarks(sample.first(), replaced)).isTrue();
        feedback.recordKeySeen(sample.first(), replaced);
        assertThat(sample.first().isKeySeen()).isFalse();
    }

    @Test
    void recordingThatAKeyWasSeenNeedsTheLockTheFirstTimeOnly() {
        SampleSitting sample = SampleSitting.of(DUE);
        FeedbackPolicy unlocked = new OpenSitting(
                        sample.ref, sample.entity, sample.results, time("10:01"), false, () -> false)
                .feedback();
        assertThatThrownBy(() -> unlocked.recordKeySeen(sample.first(), sample.firstHandout()))
                .isInstanceOf(OpenSitting.LockRequiredException.class);

        sample.at("10:01").feedback().recordKeySeen(sample.first(), sample.firstHandout());
        unlocked.recordKeySeen(sample.first(), sample.firstHandout());
        assertThat(sample.first().isKeySeen()).isTrue();
    }

    private static String shown(SampleSitting sample, String now) {
        FeedbackPolicy feedback = sample.at(now).feedback();
        return ((feedback.showsProblems() ? "problems " : "")
                        + (feedback.showsTotal() ? "total " : "")
                        + (feedback.showsScore(sample.first()) ? "score " : "")
                        + (feedback.showsCellMarks(sample.first(), sample.firstHandout()) ? "cells " : "")
                        + (feedback.showsSolution(sample.first(), sample.firstHandout()) ? "solution " : "")
                        + (feedback.isReleased() ? "released" : ""))
                .strip();
    }
}
