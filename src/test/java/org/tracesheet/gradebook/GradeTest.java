package org.tracesheet.gradebook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tracesheet.gradebook.SampleGrades.grade;
import static org.tracesheet.gradebook.SampleGrades.grades;

import java.math.BigDecimal;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tracesheet.attempt.report.ScoreReportRepository.ScoreRow;
import org.tracesheet.attempt.rules.RecordedScore;
import org.tracesheet.attempt.rules.RecordedScore.ScoreState;

class GradeTest {

    @ParameterizedTest
    @CsvSource({
        "0.1 0.2/5, 0.3/15",
        "7 NO_WORK/6, 7/16",
        "7 EXCUSED/6 NOT_DRAWN/3, 7/10",
        "7 WAITING/6 EXCUSED, WAITING/16",
        "NO_WORK NO_WORK/6, NO_WORK/16",
        "EXCUSED, NO_WORK/0",
        "12* 0, 12/20"
    })
    void aSumWaitsForUnmarkedWorkAndLeavesOutWhatIsNotOwed(String parts, String sum) {
        assertThat(Grade.sum(grades(parts))).isEqualTo(grade(sum));
    }

    @Test
    void trailingZerosMakeNoDifference() {
        assertThat(grade("7.5000/10.0000")).isEqualTo(grade("7.5/10"));
    }

    @ParameterizedTest
    @CsvSource({
        "10, true, 100%",
        "9.9999, true, 99%",
        "2/3, true, 66%",
        "12, true, 120%",
        "5/0, false, 0%",
        "WAITING, false, 0%"
    })
    void aShareIsRoundedDownAndNeedsPointsAndAMaximum(String grade, boolean hasShare, String percent) {
        assertThat(grade(grade).hasShare()).isEqualTo(hasShare);
        assertThat(grade(grade).percent()).isEqualTo(percent);
    }

    @ParameterizedTest
    @CsvSource({
        "7.519, 7.51, 7.51 of 10,",
        "NO_WORK, –, No work, No work",
        "WAITING, Waiting, Waiting,",
        "EXCUSED, Excused, Excused,"
    })
    void aCellIsShortAndOnlyASymbolHasALabel(String grade, String cell, String text, String label) {
        assertThat(grade(grade).cellText(Locale.ENGLISH)).isEqualTo(cell);
        assertThat(grade(grade).text().inEnglish()).isEqualTo(text);
        assertThat(grade(grade).cellLabel(Locale.ENGLISH)).isEqualTo(label);
    }

    @Test
    void anOverrideAndAQuestionNotDrawnHaveSymbolsWithLabels() {
        assertThat(grade("8*").cellText(Locale.ENGLISH)).isEqualTo("8*");
        assertThat(grade("8*").cellLabel(Locale.ENGLISH))
                .containsIgnoringCase("overridden")
                .contains("8");
        assertThat(grade("NOT_DRAWN").cellText(Locale.ENGLISH)).isEqualTo("·");
        assertThat(grade("NOT_DRAWN").cellLabel(Locale.ENGLISH))
                .isEqualTo(grade("NOT_DRAWN").text().inEnglish());
    }

    @ParameterizedTest
    @CsvSource({"SCORED, 3*", "WAITING, WAITING", "EXCUSED, EXCUSED", "NO_WORK, NO_WORK"})
    void recordedPointsCountOnlyOnceTheWorkIsScored(ScoreState state, String expected) {
        RecordedScore score = new RecordedScore(state, new BigDecimal(3), BigDecimal.TEN);

        assertThat(Grade.from(new ScoreRow(1, 1, "", score, true))).isEqualTo(grade(expected));
    }
}
