package org.tracesheet.attempt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tracesheet.attempt.SampleSitting.describe;
import static org.tracesheet.attempt.SampleSitting.time;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tracesheet.attempt.rules.Adjustment;
import org.tracesheet.attempt.rules.RecordedScore;
import org.tracesheet.attempt.rules.RecordedScore.ScoreState;
import org.tracesheet.attempt.rules.TimeExtension;
import org.tracesheet.web.HttpStatusException;

/** A sitting's total, its attempts, and when it must be brought up to date. The questions have 4 and 6 points. */
class SittingTest {

    private static final String DUE = "due: 2027-03-01 10:00";
    private static final String EXAM = "mode: exam\ntime-limit: 60";

    @Test
    void eachChangeOfAGradedTotalOrOfItsReleaseGivesOneEvent() {
        SampleSitting sample = SampleSitting.of("show-marks: on-release");
        assertThat(sample.at("09:00").recordTotal()).isEmpty();

        sample.submit("09:00", "0.5");
        RecordedScore total = new RecordedScore(ScoreState.SCORED, new BigDecimal(2), BigDecimal.TEN);
        assertThat(sample.at("09:00").recordTotal()).contains(new ScoreChangedEvent(7, 3, total, false));
        assertThat(sample.at("09:01").recordTotal()).isEmpty();
        assertThat(sample.entity.answered()).isEqualTo(1);

        sample.released = true;
        assertThat(sample.at("09:02").recordTotal()).contains(new ScoreChangedEvent(7, 3, total, true));

        sample.first().remove();
        assertThat(sample.at("09:03").recordTotal().map(event -> describe(event.score())))
                .contains("NO_WORK 0/6");
    }

    @Test
    void practiceAndPreviewsGiveNoEvents() {
        for (SampleSitting sample : List.of(SampleSitting.of("mode: practice"), SampleSitting.preview())) {
            sample.submit("09:00", "1");
            assertThat(sample.at("09:00").recordTotal()).isEmpty();
        }
    }

    @Test
    void anOverrideOfTheTotalKeepsItsShareThroughAnEdit() {
        SampleSitting sample = SampleSitting.of();
        sample.entity.adjust(new Adjustment(new BigDecimal(7), false));
        sample.at("09:00").recordTotal();
        assertThat(describe(sample.entity.total())).isEqualTo("SCORED 7/10");

        sample.entity.applyVersion(SampleSitting.worksheet(2, "questions: [{kind: levenshtein, points: 5}]"));
        assertThat(sample.entity.adjustment().override()).isEqualByComparingTo("3.5");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            attempts: 2               | 0.5 | true  | false
            attempts: 1               | 0.5 | false | true
            attempts: 2               | 1   | false | true
            show-marks: when-finished | 1   | false | true
            show-marks: never         | 1   | true  | false
            mode: practice            | 1   | true  | true
            """)
    void aQuestionEndsWithItsAttemptsOrWithFullMarksThatMayBeShown(
            String setting, String score, boolean answerable, boolean finished) {
        SampleSitting sample = SampleSitting.of(setting);
        sample.submit("09:00", score);

        assertThat(sample.at("09:00").isAnswerable(sample.first())).isEqualTo(answerable);
        assertThat(sample.at("09:00").isFinished(sample.first())).isEqualTo(finished);
    }

    @Test
    void aQuestionIsAnswerableOnlyWhileItIsOpenAndOnTheWorksheet() {
        SampleSitting sample = SampleSitting.of("opens: 2027-03-01 09:00", DUE);
        List<OpenSitting> times = List.of(sample.at("08:59"), sample.at("09:00"), sample.at("10:01"));
        assertThat(times).map(sitting -> sitting.isAnswerable(sample.first())).containsExactly(false, true, false);
        assertThat(times).map(sitting -> sitting.isFinished(sample.first())).containsExactly(false, false, true);

        sample.first().remove();
        assertThat(sample.at("09:00").isAnswerable(sample.first())).isFalse();
    }

    @Test
    void itFindsItsOwnQuestionsOnlyAndListsThemByNumber() {
        SampleSitting sample = SampleSitting.of();
        QuestionResult second = sample.results.get(1);
        sample.first().moveTo(3, BigDecimal.ONE);
        OpenSitting sitting = sample.at("09:00");

        assertThat(sitting.questions()).containsExactly(second, sample.first());
        assertThat(sitting.findResult("prefix-function-2")).contains(second);
        assertThat(sitting.result(second.id())).isSameAs(second);
        assertThatThrownBy(() -> sitting.result(999)).isInstanceOf(HttpStatusException.class);
    }

    @Test
    void gradedWorkIsKeptApartFromPracticeOnTheSameWorksheet() {
        SampleSitting graded = SampleSitting.of();

        assertThat(graded.entity.matches(graded.ref)).isTrue();
        assertThat(graded.entity.matches(SampleSitting.of("mode: practice").ref))
                .isFalse();
    }

    @Test
    void anEditMakesItOutdated() {
        SampleSitting sample = SampleSitting.of();

        assertThat(sample.entity.isOutdated(sample.ref, time("09:00"))).isFalse();
        assertThat(sample.entity.isOutdated(sample.ref.withWorksheet(SampleSitting.worksheet(2)), time("09:00")))
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource({"after-due, 09:00, true", "after-due, 10:00, true", "at-once, 09:00, false", "on-release, 09:00, false"
    })
    void itIsOutdatedJustAfterTheDueTimeIfThatShowsItsScore(String showMarks, String recorded, boolean outdated) {
        SampleSitting sample = SampleSitting.of(DUE, "show-marks: " + showMarks);
        sample.at(recorded).recordTotal();

        assertThat(sample.entity.isOutdated(sample.ref, time("10:00"))).isFalse();
        assertThat(sample.entity.isOutdated(sample.ref, time("10:00:00.001"))).isEqualTo(outdated);
        sample.at("10:01").recordTotal();
        assertThat(sample.entity.isOutdated(sample.ref, time("10:01"))).isFalse();
    }

    @Test
    void aRunningExamIsScheduledForTheEndOfItsGracePeriod() {
        SampleSitting sample = runningExam();
        // With more time in the ref, only the stored time can make it outdated.
        SittingRef longer = new SittingRef(7, sample.ref.live(), BigDecimal.TEN, false, true);

        assertThat(sample.entity.isOutdated(longer, time("10:00:05"))).isFalse();
        assertThat(sample.entity.isOutdated(longer, time("10:00:05.001"))).isTrue();
    }

    @Test
    void takingExtraTimeAwayEndsAnExamBeforeItsScheduledTime() {
        SampleSitting sample = runningExam();
        sample.entity.scheduleUpdate(time("10:30:05"), true);

        assertThat(sample.entity.isOutdated(sample.ref, time("10:00"))).isFalse();
        assertThat(sample.entity.isOutdated(sample.ref, time("10:10"))).isTrue();
    }

    /** The exam ran out at 10:00, after 5 extra minutes if it had those, and the extension is set at 10:10. */
    @ParameterizedTest
    @CsvSource({"0, 25, true", "0, 5, false", "25, 25, false", "25, 30, true"})
    void onlyANewExtensionThatLeavesTimeReopensAnExam(int minutesBefore, int minutes, boolean reopens) {
        SampleSitting sample = runningExam();
        sample.entity.extend(new TimeExtension(null, minutesBefore), sample.ref, time("09:00"));
        sample.entity.handIn(time("10:00"), true);

        sample.entity.extend(new TimeExtension(null, minutes), sample.ref, time("10:10"));

        assertThat(sample.at("10:10").deadlines().isRunning()).isEqualTo(reopens);
        assertThat(sample.entity.timedOut()).isEqualTo(!reopens);
    }

    @Test
    void revokingAnExtensionReopensNothing() {
        SampleSitting sample = runningExam();
        sample.entity.extend(new TimeExtension(null, 10), sample.ref, time("09:00"));
        sample.entity.handIn(time("09:20"), false);

        sample.entity.extend(TimeExtension.NONE, sample.ref, time("09:30"));

        assertThat(sample.at("09:30").deadlines().isRunning()).isFalse();
    }

    private static SampleSitting runningExam() {
        SampleSitting sample = SampleSitting.of(EXAM);
        sample.entity.start(time("09:00"));
        sample.at("09:00").recordTotal();
        return sample;
    }
}
