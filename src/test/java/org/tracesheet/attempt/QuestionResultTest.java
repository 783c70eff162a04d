package org.tracesheet.attempt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tracesheet.attempt.SampleSitting.describe;
import static org.tracesheet.attempt.SampleSitting.time;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tracesheet.attempt.rules.Adjustment;
import org.tracesheet.attempt.rules.MarkingResult;
import org.tracesheet.attempt.rules.TimeExtension;
import org.tracesheet.exercise.marking.RawAnswer;

/** Which attempt counts, and what it is worth. The question has 4 points. */
class QuestionResultTest {

    private static final String DUE = "due: 2027-03-01 10:00";
    private static final String HALF_IF_LATE = "late: {for: 2 hours, credit: 50%}";

    @ParameterizedTest
    @CsvSource({
        "best, 0.5, 0.25, 1, SCORED 2/4",
        "best, 0.25, 0.5, 2, SCORED 2/4",
        "best, 0.5, 0.5, 2, SCORED 2/4",
        "last, 0.5, 0.25, 2, SCORED 1/4",
        "best, 0.5, , 2, WAITING 0/4"
    })
    void theBestOrTheLastAttemptCounts(String scoring, String first, String second, int counted, String recorded) {
        SampleSitting sample = SampleSitting.of("score: " + scoring);
        sample.submit("09:00", first);
        sample.submit("09:01", second);

        assertThat(sample.submissions)
                .filteredOn(sample.first()::counts)
                .extracting(Submission::number)
                .containsExactly(counted);
        assertThat(describe(sample.first().recordedScore())).isEqualTo(recorded);
        assertThat(sample.first().awaitsMarker()).isEqualTo(second == null);
    }

    @Test
    void attemptsAreComparedAfterTheirLatePenalties() {
        SampleSitting sample = SampleSitting.of(DUE, HALF_IF_LATE);
        sample.submit("10:00", "0.6");
        sample.submit("10:01", "1");

        assertThat(describe(sample.first().recordedScore())).isEqualTo("SCORED 2.4/4");
        assertThat(sample.first().isPerfect()).isFalse();
    }

    @Test
    void anExtensionLiftsALatePenalty() {
        SampleSitting sample = SampleSitting.of(DUE, HALF_IF_LATE);
        sample.submit("10:30", "0.75");
        assertThat(describe(sample.first().recordedScore())).isEqualTo("SCORED 1.5/4");

        sample.first()
                .recount(sample.submissions, sample.ref.deadlines(new TimeExtension(time("10:30"), 0), null, null));
        assertThat(describe(sample.first().recordedScore())).isEqualTo("SCORED 3/4");
    }

    @Test
    void anEarlierDueTimeAddsNoPenalty() {
        SampleSitting sample = SampleSitting.of(DUE, HALF_IF_LATE);
        sample.submit("09:30", "1");
        SittingRef edited = sample.ref.withWorksheet(SampleSitting.worksheet(2, "due: 2027-03-01 09:00", HALF_IF_LATE));

        sample.first().recount(sample.submissions, sample.entity.deadlines(edited));
        assertThat(describe(sample.first().recordedScore())).isEqualTo("SCORED 4/4");
    }

    @Test
    void workStoredAfterTheEndIsDatedAtTheEnd() {
        SampleSitting sample = SampleSitting.of(DUE);

        assertThat(sample.submit("10:00:03", "1").submitted()).isEqualTo(time("10:00"));
        assertThat(describe(sample.first().recordedScore())).isEqualTo("SCORED 4/4");
    }

    @Test
    void aRepeatIsRecognisedByItsPageOrByItsAnswerWithoutSpaces() {
        SampleSitting sample = SampleSitting.of();
        Submission sent = sample.submission("09:00", new RawAnswer(Map.of("a", " 1")), 42);

        assertThat(sent.cameFrom(42)).isTrue();
        assertThat(sent.cameFrom(43)).isFalse();
        assertThat(List.of(Map.of("a", "1 "), Map.of("a", "2"), Map.of("a", "1", "b", "2")))
                .map(fields -> sent.hasSameAnswer(new RawAnswer(fields)))
                .containsExactly(true, false, false);
        assertThat(sent.isCollected()).isFalse();
        assertThat(sample.submission("09:00", sent.typed(), Submission.COLLECTED)
                        .isCollected())
                .isTrue();
    }

    @Test
    void onlyTheLastUnmarkedAnswerIsWaitedFor() {
        SampleSitting sample = SampleSitting.of("score: best");
        assertThat(sample.first().awaitsMarker()).isFalse();
        sample.submit("09:00", "0.75");
        sample.submit("09:01", null);
        Submission last = sample.submit("09:02", null);
        sample.first().recount(sample.submissions, sample.at("09:03").deadlines());
        assertThat(describe(sample.first().recordedScore())).isEqualTo("WAITING 0/4");

        last.mark(MarkingResult.byHand(new BigDecimal("0.25"), ""));
        sample.first().recount(sample.submissions, sample.at("09:03").deadlines());
        assertThat(describe(sample.first().recordedScore())).isEqualTo("SCORED 3/4");
    }

    @Test
    void anOverrideKeepsItsShareWhenThePointsChangeAndAnExcusalWinsOverIt() {
        SampleSitting sample = SampleSitting.of();
        QuestionResult result = sample.first();
        sample.submit("09:00", "1");
        result.adjust(new Adjustment(BigDecimal.ONE, false));
        assertThat(describe(result.recordedScore())).isEqualTo("SCORED 1/4");

        result.moveTo(1, BigDecimal.TEN);
        assertThat(describe(result.recordedScore())).isEqualTo("SCORED 2.5/10");
        assertThat(result.adjustment()).isEqualTo(new Adjustment(new BigDecimal("2.5"), false));

        result.adjust(new Adjustment(BigDecimal.ONE, true));
        assertThat(describe(result.recordedScore())).isEqualTo("EXCUSED 0/10");
        result.adjust(new Adjustment(null, false));
        assertThat(describe(result.recordedScore())).isEqualTo("SCORED 10/10");
    }

    @Test
    void aQuestionIsTouchedOnceItIsOpenedOverriddenOrExcused() {
        SampleSitting sample = SampleSitting.of();
        QuestionResult unopened = new QuestionResult(sample.entity, "another");
        assertThat(sample.first().isTouched()).isTrue();
        assertThat(unopened.isTouched()).isFalse();

        for (Adjustment adjustment : List.of(new Adjustment(BigDecimal.ZERO, false), new Adjustment(null, true))) {
            unopened.adjust(adjustment);
            assertThat(unopened.isTouched()).isTrue();
        }
    }
}
