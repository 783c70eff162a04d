package org.tracesheet.worksheet.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tracesheet.worksheet.SampleWorksheets.errors;
import static org.tracesheet.worksheet.SampleWorksheets.with;

import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tracesheet.worksheet.SampleWorksheets;

class RulesReaderTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            shuffle: no                      | HOMEWORK | 3 | BEST | true  | AT_ONCE    | WHEN_FINISHED
            due: 2027-03-08                  | HOMEWORK | 3 | BEST | true  | AT_ONCE    | AFTER_DUE
            show-marks: on-release           | HOMEWORK |   | LAST | false | ON_RELEASE | ON_RELEASE
            mode: practice                   | PRACTICE |   | BEST | true  | AT_ONCE    | AT_ONCE
            mode: exam                       | EXAM     |   | LAST | false | ON_RELEASE | ON_RELEASE
            mode: exam¶show-marks: at-once   | EXAM     | 1 | BEST | true  | AT_ONCE    | ON_RELEASE
            attempts: 5¶score: last¶fresh-problems: no¶show-solutions: never | HOMEWORK | 5 | LAST | false | AT_ONCE | NEVER
            """)
    void defaultsFollowTheModeAndWhatStudentsSee(
            String settings,
            Mode mode,
            Integer attempts,
            Scoring scoring,
            boolean fresh,
            Reveal marks,
            Reveal solutions) {
        assertThat(rules(settings))
                .returns(mode, WorksheetRules::mode)
                .returns(attempts == null ? WorksheetRules.UNLIMITED : attempts, WorksheetRules::attempts)
                .returns(scoring, WorksheetRules::scoring)
                .returns(fresh, WorksheetRules::freshProblems)
                .returns(marks, WorksheetRules::showMarks)
                .returns(solutions, WorksheetRules::showSolutions);
    }

    @ParameterizedTest
    @CsvSource({
        "2027-03-08 23:59, 2027-03-08T22:59:00Z",
        "2027/3/29 9:00, 2027-03-29T07:00:00Z",
        "2027-03-08T23:59:30Z, 2027-03-08T23:59:30Z",
        "2027-03-28, 2027-03-28T21:59:59Z",
        "2027-10-31 02:30 +01:00, 2027-10-31T01:30:00Z"
    })
    void timesAreOnTheClocksOfTheCourse(String written, Instant meant) {
        assertThat(rules("due: " + written).due()).contains(meant);
        assertThat(SampleWorksheets.BERLIN.dueTime(written)).isEqualTo(meant);
    }

    @ParameterizedTest
    @CsvSource({"90, PT90M", "90 minutes, PT90M", "1h 30min, PT90M", "2 Hours, PT2H", "45s, PT45S"})
    void readsATimeLimit(String written, Duration meant) {
        assertThat(rules("mode: exam¶time-limit: " + written).timeLimit()).contains(meant);
    }

    @Test
    void anAccessCodeStaysText() {
        assertThat(rules("mode: exam¶access-code: 0110").accessCode()).contains("0110");
    }

    @ParameterizedTest
    @CsvSource({"PT0S, 1", "PT1S, 0.7", "PT24H, 0.7", "PT24H1S, 0.6", "PT48H, 0.6", "PT48H1S, 0"})
    void lateWorkLosesCreditByTheDay(Duration lateness, String credit) {
        WorksheetRules rules =
                rules("due: 2027-03-08 12:00¶late: {until: 2027-03-10 12:00, credit: 0.8, daily-penalty: 10%}");
        assertThat(rules.late().creditAfter(lateness)).isEqualByComparingTo(credit);
    }

    @Test
    void takesNoLateWorkUnlessAsked() {
        assertThat(rules("due: 2027-03-08").late().creditAfter(Duration.ofSeconds(1)))
                .isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            due: 2027-03-28 02:30                     | 1:6  | never happens in Europe/Berlin
            opens: 2027-10-31 02:30                   | 1:8  | add +02:00 for the first or +01:00 for the second
            due: 2027-02-30 12:00                     | 1:6  | no such date
            due: 01/02/2027                           | 1:6  | Write the year first
            opens: 2027-03-09¶due: 2027-03-08         | 2:6  | due after it opens
            late: {for: 2 days}                       | 1:7  | needs a due time
            due: 2027-03-08¶late: {credit: 50%}       | 2:7  | how long late work is taken
            due: 2027-03-08¶late: {until: 2027-03-07} | 2:15 | must end after the due time
            due: 2027-03-08¶late: {for: 2}            | 2:13 | length of time
            show-solutions: after-due                 | 1:17 | needs a due time
            mode: exam¶show-solutions: at-once        | 2:17 | cannot be shown before
            time-limit: 50                            | 1:13 | Only an exam
            mode: exam¶time-limit: 2 months           | 2:13 | length of time
            mode: Homwork                             | 1:7  | Did you mean “homework”?
            mode: exma¶time-limit: 50                 | 1:7  | Did you mean “exam”?
            atempts: 2                                | 1:1  | Did you mean “attempts”?
            attempts: 0                               | 1:11 | from 1 to 1,000
            carry-credit: 50                          | 1:15 | such as 50% or 0.5
            """)
    void refusesRulesThatCannotBeMeant(String settings, String place, String cause) {
        assertThat(errors(with(settings.replace('¶', '\n'))))
                .singleElement()
                .asString()
                .startsWith(place + ": ")
                .contains(cause);
    }

    private static WorksheetRules rules(String settings) {
        return SampleWorksheets.read(with(settings.replace('¶', '\n'))).rules();
    }
}
