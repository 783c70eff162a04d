package org.tracesheet.exercise.shape.grid;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tracesheet.exercise.marking.EarlierWork;
import org.tracesheet.exercise.marking.ExposedMistake;
import org.tracesheet.exercise.marking.Marked;
import org.tracesheet.exercise.marking.Step;
import org.tracesheet.exercise.marking.Tally;
import org.tracesheet.exercise.notation.Json;
import org.tracesheet.language.Text;

class GridMarkerTest {

    private static final Text LABEL = Text.verbatim("t");

    /** The sums 1, 1 + 2, 1 + 2 + 3 and so on. The best blind fills get five of the six wrong. */
    private static Grid sums() {
        return Grid.row("t", LABEL, new int[] {1, 3, 6, 10, 15, 21})
                .rule(cell -> cell.column() == 0 ? 1 : cell.left() + cell.column() + 1)
                .mistake("one-short", cell -> cell.column() == 0 ? 1 : cell.left() + cell.column())
                .mistake("last-only", cell -> cell.column() == 5 ? 20 : (cell.column() + 1) * (cell.column() + 2) / 2)
                .minorMistake("no-sum", cell -> cell.column() + 1);
    }

    /** Each cell of a 4 by 4 matrix is the sum of those above and to the left; the first row and column are 1. */
    private static Grid pascal() {
        int[][] key = {{1, 1, 1, 1}, {1, 2, 3, 4}, {1, 3, 6, 10}, {1, 4, 10, 20}};
        return Grid.matrix("m", Axis.numbers(LABEL, 0, 4), key)
                .prefilled((row, column) -> row == 0 || column == 0)
                .rule(cell -> cell.above() + cell.left());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # answer                  | marks  | score | mistakes  | pointers
            [1,3,6,10,15,21]          | ✓✓✓✓✓✓ | 1     | ''        | ''
            [1,3,null,10,null,null]   | ✓✓○✓○○ | 0.5   | ''        | ''
            # a slip, carried on or not
            [1,4,7,11,16,22]          | ✓✗↳↳↳↳ | 0.8   | ''        | t.1
            [1,4,6,10,15,21]          | ✓✗✓✓✓✓ | 0.8   | ''        | t.1
            # a mistake alone; with a stray that is carried on, copied, or first; with two strays; in too few cells
            [1,2,4,7,11,16]           | ✓✗✗✗✗✗ | 0     | one-short | t.1
            [1,2,4,9,13,18]           | ✓✗✗✗✗✗ | 0     | one-short | t.1
            [1,2,4,9,11,16]           | ✓✗✗✗✗✗ | 0     | one-short | t.1
            [5,6,8,11,15,20]          | ✗✗✗✗✓✗ | 0     | one-short | t.0 t.1
            [1,2,9,7,30,16]           | ✓✗✗✗✗✗ | 0     | ''        | t.1
            [1,2,4,9,13,null]         | ✓✗✗✗✗○ | 0.0333| ''        | t.1
            [1,3,6,10,15,20]          | ✓✓✓✓✓✗ | 0.8   | last-only | t.5
            # a blind fill earns nothing, but may still be a mistake
            [1,2,3,4,5,6]             | ✓✗✗✗✗✗ | 0     | no-sum    | t.1
            [3,3,3,3,null,null]       | ✗✓✗✗○○ | 0     | ''        | t.0
            [3,3,3,null,null,null]    | ✗✓✗○○○ | 0.1   | ''        | t.0
            """)
    void aRowIsMarkedByItsRule(String answer, String signs, String score, String mistakes, String pointers) {
        assertThat(Marked.of(sums(), answer))
                .extracting(Marked::signs, Marked::score, Marked::mistakes, Marked::pointers)
                .containsExactly(signs, score, mistakes, pointers);
    }

    /** The mistake explains the wrong 22, but not the right 3. */
    @Test
    void oneWrongCellLeavesNoRoomForAStray() {
        int[] faulty = {1, 4, 6, 10, 15, 22};
        Grid grid = sums().mistake("two-high", cell -> faulty[cell.column()]);

        assertThat(Marked.of(grid, "[1,3,6,10,15,22]").mistakes()).isEmpty();
    }

    @Test
    void aMistakeThatShowsOnlyInTheFirstCellIsNamed() {
        Grid grid = sums().mistake("from-zero", cell -> cell.column() == 0 ? 0 : cell.left() + cell.column() + 1);

        assertThat(Marked.of(grid, "[0,2,5,9,14,20]"))
                .extracting(Marked::signs, Marked::mistakes)
                .containsExactly("✗↳↳↳↳↳", "from-zero");
    }

    /** Blanks read as the key, so the faulty rule's stray is the 4, and that of its finished table is the 35. */
    @Test
    void whereCarryingAndCopyingFitAlikeFeedbackFollowsTheFaultyRule() {
        Grid grid = Grid.row("t", LABEL, new int[] {1, 3, 6, 10, 15, 21, 28, 36})
                .rule(cell -> cell.column() == 0 ? 1 : cell.left() + cell.column() + 1)
                .mistake("one-short", cell -> cell.column() == 0 ? 1 : cell.left() + cell.column());

        assertThat(Marked.of(grid, "[1,null,4,7,11,16,null,35]"))
                .extracting(Marked::mistakes, Marked::pointers)
                .containsExactly("one-short", "t.2 t.3");
    }

    @Test
    void aMistakeIsExposedUnlessItIsMinorAndIsLikeASlipIfItShowsOnce() {
        List<ExposedMistake> exposed = sums().exposedMistakes();

        assertThat(exposed).extracting(ExposedMistake::mistake).containsExactly("one-short", "last-only");
        assertThat(exposed).extracting(ExposedMistake::likeASlip).containsExactly(false, true);
        assertThat(exposed.get(0).answer().get().get("t.5")).isEqualTo("16");
        assertThat(sums().knownMistakes()).containsExactly("one-short", "last-only", "no-sum");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            7,7,7 | 7,7,7 | 7,7,7 | true
            0,1,2 | 3,4,5 | 6,7,8 | true
            1,2,3 | 4,5,6 | 7,8,9 | true
            0,1,2 | 0,1,2 | 0,1,2 | true
            1,2,3 | 1,2,3 | 1,2,3 | true
            0,0,0 | 1,1,1 | 2,2,2 | true
            1,1,1 | 2,2,2 | 3,3,3 | true
            2,3,4 | 2,3,4 | 2,3,4 | false
            7,7,7 | 7,7,7 | 7,7,8 | false
            """)
    void oneValueOrCountingFromZeroOrOneIsABlindFill(String first, String second, String third, boolean blind) {
        Grid grid = pascal();
        String answer = "[null, [null,%s], [null,%s], [null,%s]]".formatted(first, second, third);

        assertThat(grid.isBlindFill(grid.readJson(Json.parse(answer)))).isEqualTo(blind);
    }

    @Test
    void aKeyThatLooksLikeABlindFillIsRight() {
        Grid zeros = Grid.row("t", LABEL, new int[4]).rule(cell -> 0);

        assertThat(zeros.isBlindFill(zeros.readJson(zeros.key()))).isFalse();
    }

    /** Sevens get three cells wrong, which is fewer than any counting and more than the floor. */
    @Test
    void theKeysCommonestValueSetsTheCostOfAWrongCell() {
        int[] key = {7, 7, 9, 7, 8, 7, 2, 7};
        Grid grid = Grid.row("t", LABEL, key).rule(cell -> key[cell.column()]);

        assertThat(grid.mark(grid.withSlip(0, 0, 9), EarlierWork.NONE).tally().blindWrong())
                .isEqualTo(3);
    }

    /** The rule gets stuck on the student's 9, so the step reads the key's 0, which leads to the first cell. */
    @Test
    void aCellOnWhichTheRuleIsStuckIsExplainedFromTheKey() {
        Grid chain = Grid.row("t", LABEL, new int[] {0, 0, 0})
                .prefilled((row, column) -> column < 2)
                .rule(cell -> cell.at(cell.left()));

        assertThat(Marked.of(chain, "[0,9,5]").verdict().pointers().get(0).highlights())
                .endsWith("t.1", "t.0");
    }

    /** Zeros get one cell wrong, so the floor decides: a third of the cells, from 2 to 5. */
    @ParameterizedTest
    @CsvSource({"3, 2", "9, 3", "12, 4", "18, 5"})
    void aSlipStaysCheapWhereTheKeyIsNearlyConstant(int cells, int blindWrong) {
        int[] key = new int[cells];
        key[1] = 7;
        Grid grid = Grid.row("t", LABEL, key).rule(cell -> key[cell.column()]);

        assertThat(grid.mark(grid.withSlip(0, 0, 9), EarlierWork.NONE).tally().blindWrong())
                .isEqualTo(blindWrong);
    }

    @Test
    void aChangedPrefilledCellIsOneMoreCellAndAWrongOne() {
        Marked marked = Marked.of(pascal(), "[[1,1,1,2], [1,2,3,5], [1,3,6,11], [1,4,10,21]]");

        assertThat(marked.signs()).isEqualTo("✓✓✓✗" + "✓✓✓↳".repeat(3));
        assertThat(marked.verdict().tally())
                .extracting(Tally::asked, Tally::correct, Tally::wrong)
                .containsExactly(10, 6, 1);
    }

    @Test
    void aRuleThatWildValuesSendAstrayCarriesNothing() {
        Grid chain =
                Grid.row("t", LABEL, new int[] {0, 0, 0}).rule(cell -> cell.column() == 0 ? 0 : cell.at(cell.left()));

        assertThat(Marked.of(chain, "[1,1,1]").signs())
                .as("a cell cannot read itself")
                .isEqualTo("✗✗↳");
        assertThat(Marked.of(chain, "[9,9,0]").signs())
                .as("nor beyond the table")
                .isEqualTo("✗✗✓");
    }

    @Test
    void aStepHighlightsItsHeadersAndTheCellsThatTheRuleReads() {
        Step step = pascal().byColumns().steps().get(1);

        assertThat(step.fills()).isEqualTo("m.2.1");
        assertThat(step.highlights()).containsExactly("m.row.2", "m.column.1", "m.1.1", "m.2.0");
    }
}
