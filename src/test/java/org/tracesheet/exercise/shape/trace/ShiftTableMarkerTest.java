package org.tracesheet.exercise.shape.trace;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tracesheet.algorithm.Word;
import org.tracesheet.exercise.marking.EarlierWork;
import org.tracesheet.exercise.marking.ExposedMistake;
import org.tracesheet.exercise.marking.Marked;
import org.tracesheet.exercise.marking.RawAnswer;
import org.tracesheet.exercise.marking.Step;
import org.tracesheet.exercise.notation.Json;
import org.tracesheet.language.Text;

class ShiftTableMarkerTest {

    /** A search for ab that moves by two: it tries shifts 0, 2, 4, 6, 8 and 10, and compares 2, 2, 1, 2, 2 and 2. */
    private static ShiftTable byTwos() {
        SlidingPattern sliding = new SlidingPattern(Word.of("ab"), Word.of("abaabbabaaab"), 10, false, false, 0);
        SearchRule rule = SearchRule.of(sliding, row -> row.shift() + 2, row -> Step.of(Text.verbatim("")));
        return ShiftTable.of(rule.run(), typed -> rule)
                .mistake("by-threes", typed -> rule.withMove(row -> row.shift() + 3))
                .mistake("compares-all", typed -> rule.withScan((shift, previous) -> sliding.window(shift)))
                .minorMistake("by-fours", typed -> rule.withMove(row -> row.shift() + 4));
    }

    /** A verdict has two marks for each row, and the second is the part's own. */
    private static String ownSigns(Marked marked) {
        return marked.signs().replaceAll(".(.)", "$1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # answer          | marks     | score  | mistakes  | pointers | remarks
            [0,2,4,6,8,10]    | ✓✓✓✓✓✓    | 1      | ''        | ''       | ''
            [0,null,4,6,8,10] | ✓○✓✓✓✓    | 0.8333 | ''        | ''       | ''
            [0,2,4]           | ✓✓✓○○○    | 0.5    | ''        | ''       | run.unfinished
            null              | ○○○○○○    | 0      | ''        | ''       | ''
            []                | ✗         | 0      | ''        | ''       | ''
            [0,2,5,7,9]       | ✓✓✗↳↳     | 0.6    | ''        | shifts.2 | ''
            [0,2,2,4,6,8,10]  | ✓✓✗✓✓✓✓   | 0.7142 | ''        | shifts.2 | ''
            # a leap to the end counts as two thirds of the key's rows
            [0,2,10]          | ✓✓✗       | 0.25   | ''        | shifts.2 | ''
            # a mistake alone, with a stray, and with one in too few rows
            [0,3,6,9]         | ✓✗✗✗      | 0      | by-threes | shifts.1 | ''
            [0,1,4,7,10]      | ✓✗✓✗✗     | 0      | by-threes | shifts.1 | ''
            [0,3,7,10]        | ✓✗✗✗      | 0      | ''        | shifts.1 | ''
            # every shift, over more than half of the text and over less
            [0,1,2,3,4,5,6]   | ✓✗✓✗✓✗✓○○ | 0      | ''        | shifts.1 | run.unfinished
            [0,1,2,3,4]       | ✓✗✓✗✓○○○  | 0.125  | ''        | shifts.1 | run.unfinished
            """)
    void shiftsAreMarkedRowByRow(
            String answer, String signs, String score, String mistakes, String pointers, String remarks) {
        assertThat(Marked.of(byTwos().shifts(), answer))
                .extracting(
                        ShiftTableMarkerTest::ownSigns,
                        Marked::score,
                        Marked::mistakes,
                        Marked::pointers,
                        Marked::remarks)
                .containsExactly(signs, score, mistakes, pointers, remarks);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # answer      | marks  | score  | mistakes     | pointers   | blind
            [2,2,1,2,2,2] | ✓✓✓✓✓✓ | 1      | ''           | ''         | false
            [2,2,2,2,2,2] | ✓✓✗✓✓✓ | 0.6666 | compares-all | compared.2 | false
            [2,1,1,2,2,1] | ✓✗✓✓✓✗ | 0.3333 | ''           | compared.1 | false
            [1,1,1,1]     | ✗✗✓✗○○ | 0      | ''           | compared.0 | true
            [1,1,1]       | ✗✗✓○○○ | 0      | ''           | compared.0 | false
            """)
    void countsWithoutShiftsStandAtTheRulesShifts(
            String answer, String signs, String score, String mistakes, String pointers, boolean blind) {
        ShiftTablePart compared = byTwos().compared();

        assertThat(Marked.of(compared, answer))
                .extracting(ShiftTableMarkerTest::ownSigns, Marked::score, Marked::mistakes, Marked::pointers)
                .containsExactly(signs, score, mistakes, pointers);
        assertThat(compared.isBlindFill(compared.readJson(Json.parse(answer)))).isEqualTo(blind);
    }

    @Test
    void theCirclesAnswerForAWrongShiftWhenTheShiftsAreNotAsked() {
        RawAnswer typed =
                new RawAnswer(Map.of("shifts.0", "0", "compared.0", "0-1", "shifts.1", "3", "compared.1", "3-4"));
        Marked marked = new Marked(byTwos().compared().mark(typed, EarlierWork.NONE));

        assertThat(marked)
                .extracting(ShiftTableMarkerTest::ownSigns, Marked::mistakes, Marked::pointers)
                .containsExactly("✓✗○○○○", "by-threes", "shifts.1");
    }

    @Test
    void aMistakeAboutComparingSpoilsOnlyTheCircles() {
        assertThat(byTwos().shifts().exposedMistakes())
                .extracting(ExposedMistake::mistake)
                .containsExactly("by-threes");
        assertThat(byTwos().compared().exposedMistakes())
                .extracting(exposed -> exposed.mistake() + " " + exposed.likeASlip())
                .containsExactly("by-threes false", "compares-all true");
    }
}
