package org.tracesheet.attempt.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tracesheet.attempt.SampleSitting.time;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tracesheet.attempt.SampleSitting;
import org.tracesheet.attempt.rules.StudentDeadlines.Phase;
import org.tracesheet.language.BadInputException;
import org.tracesheet.worksheet.rules.WorksheetRules;

class StudentDeadlinesTest {

    private static final String EXAM = "mode: exam\nopens: 2027-03-01 10:00\ndue: 2027-03-01 11:00\n";

    @Test
    void extraTimeStretchesTheLimitAndTheDueTimeAlike() {
        StudentDeadlines deadlines = deadlines(EXAM + "time-limit: 60", "1.5", TimeExtension.NONE, time("10:00"));
        assertThat(deadlines.ends()).contains(time("11:30"));
    }

    @Test
    void aLateStarterHasOnlyUntilTheExamCloses() {
        assertThat(deadlines(EXAM + "time-limit: 45", "1", TimeExtension.NONE, time("10:40"))
                        .ends())
                .contains(time("11:00"));
    }

    @Test
    void anExamWithNoLimitIsAsLongAsItIsOpen() {
        assertThat(deadlines(EXAM, "1.25", new TimeExtension(null, 5), time("10:00"))
                        .ends())
                .contains(time("11:20"));
    }

    @Test
    void extraTimeDoesNotMoveHomework() {
        assertThat(deadlines("opens: 2027-03-01 10:00\ndue: 2027-03-01 11:00", "2", TimeExtension.NONE, null)
                        .due())
                .contains(time("11:00"));
    }

    @Test
    void anExtensionNeverBringsTheDueTimeForwardAndTakesTheLateWindowWithIt() {
        String rules = "due: 2027-03-01 11:00\nlate: {for: 1 hour}";
        assertThat(deadlines(rules, "1", new TimeExtension(time("09:00"), 0), null)
                        .due())
                .contains(time("11:00"));
        assertThat(deadlines(rules, "1", new TimeExtension(time("15:00"), 0), null)
                        .closes())
                .contains(time("16:00"));
    }

    @ParameterizedTest
    @CsvSource({"09:59:59.999, NOT_OPEN", "10:00, OPEN", "12:00, OPEN", "12:00:00.001, CLOSED"})
    void homeworkIsOpenFromItsOpeningToTheEndOfItsLateWindow(String now, Phase phase) {
        String rules = "opens: 2027-03-01 10:00\ndue: 2027-03-01 11:00\nlate: {for: 1 hour}";
        assertThat(deadlines(rules, "1", TimeExtension.NONE, null).phase(time(now)))
                .isEqualTo(phase);
    }

    @ParameterizedTest
    @CsvSource({
        ", 09:59, NOT_OPEN", ", 11:00, READY", ", 11:00:00.001, CLOSED",
        "10:10, 10:40:05, OPEN", "10:10, 10:40:05.001, CLOSED", "10:50, 11:00:05, OPEN"
    })
    void onlyAnExamThatHasBeenStartedHasFiveSecondsOfGrace(String started, String now, Phase phase) {
        Instant start = started == null ? null : time(started);
        assertThat(deadlines(EXAM + "time-limit: 30", "1", TimeExtension.NONE, start)
                        .phase(time(now)))
                .isEqualTo(phase);
    }

    @Test
    void aPreviewHasNoDatesAndNoAccessCodeButKeepsTheTimeLimit() {
        StudentDeadlines student = deadlines(EXAM + "time-limit: 30\naccess-code: fox", "1", TimeExtension.NONE, null);
        StudentDeadlines preview =
                new StudentDeadlines(student.rules(), BigDecimal.ONE, true, TimeExtension.NONE, null, null);

        assertThat(student.accessCode()).contains("fox");
        assertThat(preview.accessCode()).isEmpty();
        assertThat(List.of(preview.phase(time("09:00")), preview.phase(time("12:00"))))
                .containsOnly(Phase.READY);
        assertThat(preview.timeLimit()).contains(Duration.ofMinutes(30));
    }

    /** Late work keeps 80%, less 30% for each day begun, and never less than nothing. */
    @ParameterizedTest
    @CsvSource({"-PT1H, 1", "PT0S, 1", "PT0.001S, 0.5", "PT24H, 0.5", "PT24H0.001S, 0.2", "PT48H, 0.2", "PT49H, 0"})
    void theLatePenaltyGrowsWithEachDayBegun(Duration late, String credit) {
        String rules = "due: 2027-03-01 11:00\nlate: {for: 4 days, credit: 80%, daily-penalty: 30%}";
        assertThat(deadlines(rules, "1", TimeExtension.NONE, null)
                        .creditAfterLatePenalty(time("11:00").plus(late)))
                .isEqualByComparingTo(credit);
    }

    @ParameterizedTest
    @CsvSource({"15:00, 1", "16:00, 0.5", "16:00:00.001, 0"})
    void theLatePenaltyIsMeasuredFromTheStudentsOwnDueTime(String submitted, String credit) {
        String rules = "due: 2027-03-01 11:00\nlate: {for: 1 hour, credit: 50%}";
        StudentDeadlines deadlines = deadlines(rules, "1", new TimeExtension(time("15:00"), 0), null);
        assertThat(deadlines.creditAfterLatePenalty(time(submitted))).isEqualByComparingTo(credit);
    }

    @Test
    void anExtensionHasFromNoneTo100000Minutes() {
        assertThat(new TimeExtension(null, 100_000).minutes()).isEqualTo(100_000);
        assertThatThrownBy(() -> new TimeExtension(null, 100_001)).isInstanceOf(BadInputException.class);
        assertThatThrownBy(() -> new TimeExtension(null, -1)).isInstanceOf(BadInputException.class);
    }

    private static StudentDeadlines deadlines(String yaml, String extraTime, TimeExtension extension, Instant started) {
        WorksheetRules rules = SampleSitting.worksheet(1, yaml).worksheet().rules();
        return new StudentDeadlines(rules, new BigDecimal(extraTime), false, extension, started, null);
    }
}
