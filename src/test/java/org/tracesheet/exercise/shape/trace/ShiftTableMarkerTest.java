package org.tracesheet.exercise.shape.trace;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tracesheet.algorithm.Trace;
import org.tracesheet.algorithm.Word;
import org.tracesheet.exercise.marking.EarlierWork;
import org.tracesheet.exercise.marking.ExposedMistake;
import org.tracesheet.exercise.marking.Marked;
import org.tracesheet.exercise.marking.RawAnswer;
import org.tracesheet.exercise.marking.Step;
import org.tracesheet.exercise.marking.Tally;
import org.tracesheet.exercise.marking.Verdict;
import org.tracesheet.exercise.notation.Json;
import org.tracesheet.language.Text;

class ShiftTableMarkerTest {

    private static SearchRule moving(ToIntFunction<Trace.Row> distance) {
        SlidingPattern sliding = new SlidingPattern(Word.of("ab"), Word.of("abaabbabaaab"), 10, false, false, 0);
        return SearchRule.of(sliding, row -> row.shift() + distance.applyAsInt(row), row -> Step.of(Text.verbatim("")));
    }

    /** Rows such as {@code 0:0-1 2:2-3}, each a shift and its circles. */
    private static RawAnswer typed(String rows) {
        List<String[]> cells =
                Stream.of(rows.split(" ")).map(row -> row.split(":", -1)).toList();
        return RawAnswer.of(IntStream.range(0, cells.size()), ShiftColumn.SHIFTS::field, i -> cells.get(i)[0])
                .with(RawAnswer.of(
                        IntStream.range(0, cells.size()), ShiftColumn.COMPARED::field, i -> cells.get(i)[1]));
    }

    private static List<Marked> markBoth(ShiftTable table, String rows) {
        RawAnswer typed = typed(rows);
        Verdict shifts = table.shifts().mark(typed, EarlierWork.NONE);
        Verdict compared = table.compared().mark(typed, new EarlierWork(typed, Map.of("shifts", shifts)));
        return List.of(new Marked(shifts), new Marked(compared));
    }

    /** A search for ab that moves by two: it tries shifts 0, 2, 4, 6, 8 and 10, and compares 2, 2, 1, 2, 2 and 2. */
    private static ShiftTable byTwos() {
        SearchRule rule = moving(row -> 2);
        return ShiftTable.of(rule.run(), typed -> rule)
                .mistake("by-threes", typed -> rule.withMove(row -> row.shift() + 3))
                .mistake("compares-all", typed -> rule.withScan((shift, previous) -> List.of(shift, shift + 1)))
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
            # a mistake that explains one wrong row is not named if another row is a stray
            [2,2,2,2,2,1] | ✓✓✗✓✓✗ | 0.3333 | ''           | compared.2 | false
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

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # rows          | marks  | mistakes  | pointers | remarks
            0:0-1 3:3-4     | ✓✗○○○○ | by-threes | shifts.1 | run.unfinished
            0:0-1 3:        | ✓✗○○○○ | by-threes | shifts.1 | run.unfinished
            # a shift that is right or carried earns nothing without its circles
            0: 2:           | ○○○○○○ | ''        | ''       | ''
            0:0-1 3:3-4 5:  | ✓✗○○○○ | ''        | shifts.1 | run.unfinished
            0:0-1 3:3-4 5:5 | ✓✗↳○○○ | ''        | shifts.1 | run.unfinished
            none:           | ✗      | ''        | ''       | ''
            """)
    void theCirclesAnswerForAWrongShiftWhenTheShiftsAreNotAsked(
            String rows, String signs, String mistakes, String pointers, String remarks) {
        assertThat(new Marked(byTwos().compared().mark(typed(rows), EarlierWork.NONE)))
                .extracting(ShiftTableMarkerTest::ownSigns, Marked::mistakes, Marked::pointers, Marked::remarks)
                .containsExactly(signs, mistakes, pointers, remarks);
    }

    @ParameterizedTest
    @CsvSource({"0:0-1 0:0-1, compared.1", "0:0-1 -1:0, shifts.1"})
    void feedbackOnTheCirclesPointsAtTheShiftOnlyIfThatIsBeforeTheText(String rows, String pointer) {
        assertThat(markBoth(byTwos(), rows).get(1).pointers()).isEqualTo(pointer);
    }

    @Test
    void aCountInARowBeyondTheKeysLastIsMarkedByTheRule() {
        assertThat(markBoth(byTwos(), "0:2× 2:2× 4:1× 6:2× 8:2× 10:2× 9:2×"))
                .extracting(ShiftTableMarkerTest::ownSigns)
                .containsExactly("✓✓✓✓✓✓✗", "✓✓✓✓✓✓↳");
    }

    /** The mistake moves by three from shifts 0 and 6, and compares only one symbol at shift 9. */
    @ParameterizedTest
    @CsvSource({"0:0-1 3:3-4 5:5 7:7 9:9, hasty", "0:0-1 2:2-3 4:4 6:6-7 9:9, ''"})
    void oneWrongRowIsASlipEvenIfAMistakeWithAStrayExplainsBothItsEntries(String rows, String mistakes) {
        SearchRule faulty = moving(row -> row.shift() % 6 == 0 ? 3 : 2);
        SearchRule.Scan scan =
                (shift, previous) -> shift == 9 ? List.of(9) : faulty.scan().positions(shift, previous);
        ShiftTable table = byTwos().mistake("hasty", typed -> faulty.withScan(scan));

        assertThat(markBoth(table, rows).get(0).mistakes()).isEqualTo(mistakes);
    }

    /** The search moves by as many symbols as it has compared, and by the student's own table that is always one. */
    @ParameterizedTest
    @CsvSource({"0:0 1:1, ✓↳, ↳↳", "0:0-1 1:1, ✓✗, ✓↳"})
    void theStudentsOwnTableIsCarriedButNotPastARowCircledAsTheKeyIs(String rows, String shifts, String circles) {
        SearchRule rule = moving(row -> row.positions().size());
        SearchRule own = rule.withScan((shift, previous) -> List.of(shift));

        assertThat(markBoth(ShiftTable.of(rule.run(), typed -> typed.isBlank() ? rule : own), rows))
                .extracting(marked -> ownSigns(marked).replaceAll("○+$", ""))
                .containsExactly(shifts, circles);
    }

    /** After a row of two circles this search skips the first symbol. The student's first row should have had two. */
    @Test
    void aBareCountIsDrawnAsTheRowThatItFollows() {
        SearchRule rule = moving(row -> 2)
                .withScan((shift, previous) ->
                        previous != null && previous.positions().size() == 2
                                ? List.of(shift + 1)
                                : List.of(shift, shift + 1));

        assertThat(ShiftTable.of(rule.run(), typed -> rule)
                        .drawn(typed("0:0 3:1×"))
                        .get(1)
                        .positions())
                .containsExactly(4);
    }

    /** This search moves by as many symbols as it has compared: its rows start 0:0-1, 2:2-3, 4:4. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # a shift may follow from the student's own circles, or from the right ones
            0:0 1:1 2:2-3     | ✓↳✓ | ✗↳✓
            0:0 2:2-3         | ✓✓  | ✗✓
            # nothing follows from circles off the pattern, nor in a row tried twice
            0:7 1:1           | ✓✗  | ✗↳
            0:0-1 2:2-3 2:2-3 | ✓✓✗ | ✓✓✗
            # at a wrong shift the key's count is right, but not its positions or another count
            0:2× 1:2×         | ✓✗  | ✓✓
            0:2× 1:2-3        | ✓✗  | ✓✗
            0:2× 1:3×         | ✓✗  | ✓✗
            # an empty row is only a gap
            0:0-1 : 2:2-3     | ✓○✓ | ✓○✓
            """)
    void eachRowIsMarkedFromTheStudentsOwnRowBefore(String rows, String shifts, String circles) {
        SearchRule rule = moving(row -> row.positions().size());

        assertThat(markBoth(ShiftTable.of(rule.run(), typed -> rule), rows))
                .extracting(marked -> ownSigns(marked).replaceAll("○+$", ""))
                .containsExactly(shifts, circles);
    }

    @Test
    void aMistakeIsNamedUnderTheColumnInWhichItFirstShows() {
        assertThat(markBoth(byTwos(), "0:0-1 1:1-2 4:4 7:7 10:10-11"))
                .extracting(marked -> marked.mistakes() + "@" + marked.pointers())
                .containsExactly("by-threes@shifts.1", "@compared.1");
    }

    @Test
    void theStudentsOwnTableMayEndTheSearchEarlyOrNotMoveItOn() {
        SearchRule rule = moving(row -> 2);
        ShiftTable endsEarly = ShiftTable.of(rule.run(), typed -> typed.isBlank() ? rule : rule.upTo(4));
        ShiftTable stuck = ShiftTable.of(rule.run(), typed -> typed.isBlank() ? rule : moving(row -> 0));

        assertThat(Marked.of(endsEarly.shifts(), "[0,2,4]").verdict().tally())
                .isEqualTo(new Tally(Tally.Formula.SET, 4, 3, 1, 0, 4));
        assertThat(Marked.of(stuck.shifts(), "[0]").remarks()).isEqualTo("run.stuck");
    }

    /** The key skips the shift after each of these two. */
    @ParameterizedTest
    @CsvSource({"0, 0, false", "0, 4, true", "0, 6, false"})
    void tryingEveryShiftIsBlindOnlyWhereTheKeySkipsTwoOfThem(int first, int second, boolean blind) {
        SearchRule rule = moving(row -> row.shift() == first || row.shift() == second ? 2 : 1);
        ShiftTablePart shifts = ShiftTable.of(rule.run(), typed -> rule).shifts();

        assertThat(shifts.isBlindFill(shifts.readJson(Json.parse("[0,1,2,3,4,5,6]"))))
                .isEqualTo(blind);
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
