package org.tracesheet.attempt.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.tracesheet.worksheet.CourseSettings;
import org.tracesheet.worksheet.Worksheet;

class StudentDeadlinesTest {

    private static final String EXAM = "mode: exam\nopens: 2027-03-01 10:00\ndue: 2027-03-01 11:00\n";

    @Test
    void extraTimeStretchesTheLimitAndTheDueTimeAlike() {
        StudentDeadlines deadlines = terms(EXAM + "time-limit: 60", "1.5", TimeExtension.NONE, at("10:00"));
        assertThat(deadlines.ends()).contains(at("11:30"));
    }

    @Test
    void aLateStarterHasOnlyUntilTheExamCloses() {
        assertThat(terms(EXAM + "time-limit: 45", "1", TimeExtension.NONE, at("10:40"))
                        .ends())
                .contains(at("11:00"));
    }

    @Test
    void anExamWithNoLimitIsAsLongAsItIsOpen() {
        assertThat(terms(EXAM, "1.25", new TimeExtension(null, 5), at("10:00")).ends())
                .contains(at("11:20"));
    }

    @Test
    void extraTimeDoesNotMoveHomework() {
        assertThat(terms("opens: 2027-03-01 10:00\ndue: 2027-03-01 11:00", "2", TimeExtension.NONE, null)
                        .due())
                .contains(at("11:00"));
    }

    @Test
    void anExtensionNeverBringsTheDueTimeForwardAndTakesTheLateWindowWithIt() {
        String rules = "due: 2027-03-01 11:00\nlate: {for: 1 hour}";
        assertThat(terms(rules, "1", new TimeExtension(at("09:00"), 0), null).due())
                .contains(at("11:00"));
        assertThat(terms(rules, "1", new TimeExtension(at("15:00"), 0), null).closes())
                .contains(at("16:00"));
    }

    private static StudentDeadlines terms(String rules, String extraTime, TimeExtension extension, Instant started) {
        String yaml = "title: Sample\n" + rules + "\nquestions: [prefix-function]";
        Worksheet sheet = Worksheet.readStored("sample.yaml", yaml, CourseSettings.titled("Sample"));
        return new StudentDeadlines(sheet.rules(), new BigDecimal(extraTime), false, extension, started, null);
    }

    private static Instant at(String time) {
        return Instant.parse("2027-03-01T" + time + ":00Z");
    }
}
