package org.tracesheet.kind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tracesheet.kind.FixedProblem.mark;
import static org.tracesheet.kind.FixedProblem.marksOf;
import static org.tracesheet.kind.FixedProblem.pose;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;
import org.tracesheet.algorithm.Word;
import org.tracesheet.exercise.Difficulty;
import org.tracesheet.exercise.Marks;
import org.tracesheet.exercise.Problem;
import org.tracesheet.exercise.Recipe;
import org.tracesheet.exercise.marking.ExposedMistake;
import org.tracesheet.exercise.marking.Part;
import org.tracesheet.exercise.marking.Step;
import org.tracesheet.exercise.shape.grid.Grid;

/** The smallest case of each named mistake, worked by hand, and the marks around them. */
class MistakesTest {

    private static final String CASES = """
            prefix-function | 'pattern':'abaa'   | 'table':[0,0,1,0]     | reset-to-zero
            prefix-function | 'pattern':'aabaaa' | 'table':[0,1,0,1,2,1] | first-symbol-only
            prefix-function | 'pattern':'aaab'   | 'table':[0,1,2,1]     | one-fallback
            prefix-function | 'pattern':'ababb'  | 'table':[0,0,1,2,2]   | step-back-by-one
            prefix-function | 'pattern':'aaa'    | 'table':[0,1,1]       | no-overlap
            prefix-function | 'pattern':'aa'     | 'table':[-1,0]        | other-convention
            dfa-table | 'pattern':'aa','alphabet':'ab' | 'table':[[1,2,0],[0,0,0]]         | mismatch-to-start
            dfa-table | 'pattern':'aab'                | 'table':[[1,2,1,1],[0,0,3,0]]     | first-symbol-only
            dfa-table | 'pattern':'aaba'               | 'table':[[1,2,2,4,1],[0,0,3,0,0]] | accepting-restarts
            dfa-table | 'pattern':'aa','alphabet':'ab' | 'table':[[1,2,2],[0,0,2]]         | accepting-absorbs
            dfa-states | 'pattern':'aa','text':'aaa'     | 'states':[1,2,0]     | mismatch-to-start
            dfa-states | 'pattern':'aab','text':'aaab'   | 'states':[1,2,1,0]   | first-symbol-only
            dfa-states | 'pattern':'aaba','text':'aabaa' | 'states':[1,2,3,4,1] | accepting-restarts
            dfa-states | 'pattern':'aa','text':'aab'     | 'states':[1,2,2]     | accepting-absorbs
            dfa-states | 'pattern':'aaa','text':'aaaa'   | 'states':[0,1,2,3]   | state-before-reading
            find-shifts | 'pattern':'aaa','text':'aaaaaa'              | 'shifts':[0,3] | skips-overlaps
            find-shifts | 'pattern':'aaa','text':'aaaa'                | 'shifts':[1,2] | off-by-one
            find-shifts | 'pattern':'aaa','text':'aaaa','index-base':1 | 'shifts':[0,1] | off-by-one
            find-shifts | 'pattern':'aaa','text':'aaaa'                | 'shifts':[2,3] | end-positions
            find-shifts | 'pattern':'aaa','text':'aaaaaa'              | 'shifts':[0]   | first-only
            levenshtein | 'source':'ab','target':'aa' | 'matrix':[[0,1,2],[1,0,1],[2,1,2]] | replace-costs-two
            levenshtein | 'source':'aa','target':'aa' | 'matrix':[[0,1,2],[1,0,0],[2,0,0]] | match-takes-minimum
            levenshtein | 'source':'ab','target':'aa' | 'matrix':[[0,1,2],[1,0,1],[2,2,1]] | diagonal-only
            longest-common-substring   | 'first':'ab','second':'aa' | 'matrix':[[0,0,0],[0,1,1],[0,1,1]] | subsequence-rule
            longest-common-substring   | 'first':'aa','second':'aa' | 'matrix':[[0,0,0],[0,1,1],[0,1,1]] | ones-only
            longest-common-subsequence | 'first':'ab','second':'aa' | 'matrix':[[0,0,0],[0,1,1],[0,0,0]] | substring-rule
            longest-common-subsequence | 'first':'aa','second':'aa' | 'matrix':[[0,0,0],[0,1,2],[0,2,3]] | match-adds-to-maximum
            """;

    private static List<String> namesOf(String kind) {
        return CASES.lines()
                .filter(line -> line.startsWith(kind + " "))
                .map(line -> line.substring(line.lastIndexOf(' ') + 1))
                .filter(name -> !name.equals("other-convention"))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = CASES)
    void isNamed(String kind, String givens, String answer, String mistake) {
        assertThat(mark(kind, givens, answer).mistakes()).contains(mistake);
    }

    @ParameterizedTest
    @CsvSource({
        "pi, 0 0 1 2", "pi-minus-one, -1 -1 0 1", "mp-next, -1 0 0 1 2", "kmp-next, -1 0 -1 0 2",
        "next-0, -1 0 0 1", "nextval-0, -1 0 -1 0", "next-1, 0 1 1 2", "nextval-1, 0 1 0 1"
    })
    void eachConventionHasItsOwnTableAndARuleThatGivesIt(String convention, String abab) {
        String givens = "'convention':'" + convention + "','pattern':";
        assertThat(pose("prefix-function", givens + "'abab'").key().get("table"))
                .hasToString("[" + abab.replace(' ', ',') + "]");
        Random random = new Random(3);
        for (int i = 0; i < 200; i++) {
            Word pattern =
                    Word.ofSymbols(random.ints(1 + random.nextInt(12), 'a', 'c').toArray());
            Problem problem = pose("prefix-function", givens + "'" + pattern + "'");
            Grid table = (Grid) problem.part("table");
            assertThat(problem.mark(table.withSlip(0, 0, table.solved().at(0, 0)))
                            .isPerfect())
                    .as("%s", pattern)
                    .isTrue();
            assertThat(problem.steps()).hasSameSizeAs(table.fields());
        }
    }

    @Test
    void aSlipIsCarriedAndABlankIsNotZero() {
        Marks marks = mark("prefix-function", "'pattern':'aaaabaa'", "'table':[0,0,1,2,null,1,2]");
        assertThat(marksOf(marks, "table")).isEqualTo("[correct,wrong,carried,carried,blank,correct,correct]");
        assertThat(marks.mistakes()).isEmpty();
    }

    @Test
    void aValueThatPointsAtItselfOrPastThePatternIsJustWrong() {
        assertThat(marksOf(mark("prefix-function", "'pattern':'aabc'", "'table':[1,2,2,99]"), "table"))
                .isEqualTo("[wrong,wrong,wrong,wrong]");
    }

    @Test
    void feedbackFollowsTheStudentsOwnFallbackEvenToALongerBorder() {
        Marks marks = mark("prefix-function", "'pattern':'yyxyyy'", "'table':[0,3,0,1,2,0]");
        assertThat(marks.of(marks.problem().part("table")).pointers())
                .anyMatch(step -> step.text().inEnglish().contains("Write 4."));
    }

    @Test
    void aDistanceReadOffAWrongMatrixIsCarriedAtTheWorksheetsRate() {
        Marks marks =
                mark("levenshtein", "'source':'ab','target':'ab'", "'matrix':[[0,1,2],[1,1,2],[2,2,1]],'distance':1");
        assertThat(marksOf(marks, "distance")).isEqualTo("[carried]");
        Part distance = marks.problem().part("distance");
        assertThat(marks.score(distance)).isEqualByComparingTo("1");
        assertThat(new Marks(marks.problem(), marks.verdicts(), new BigDecimal("0.5")).score(distance))
                .isEqualByComparingTo("0.5");
    }

    @Test
    void shiftsReadOffWrongStatesAreCarried() {
        Marks marks =
                mark("dfa-states", "'pattern':'aba','text':'abababba'", "'states':[1,2,3,0,1,2,0,1],'shifts':[0]");
        assertThat(marks.score(marks.problem().part("shifts"))).isEqualByComparingTo("1");
        assertThat(marks.isPerfect()).isFalse();
    }

    @Test
    void nothingIsCarriedFromATableOfZeros() {
        Marks marks = mark(
                "longest-common-substring",
                "'first':'abc','second':'abd'",
                "'matrix':[[0,0,0,0],[0,0,0,0],[0,0,0,0],[0,0,0,0]],'length':0,'witness':''");
        assertThat(marks.score()).isZero();
    }

    @Test
    void aConstantKeyCanStillBeScored() {
        assertThat(mark("prefix-function", "'pattern':'9487'", "'table':[0,0,0,0]")
                        .score())
                .isEqualByComparingTo("1");
        assertThat(mark("prefix-function", "'pattern':'9487'", "'table':[0,0,1,0]")
                        .score())
                .isBetween(new BigDecimal("0.5"), new BigDecimal("0.75"));
        assertThat(mark("prefix-function", "'pattern':'9487'", "'table':[0,1,2,3]")
                        .score())
                .isZero();
    }

    @Test
    void theFeedbackPointsAtTheFirstWrongCellAndWhatItUses() {
        Marks marks = mark("levenshtein", "'source':'ab','target':'aa'", "'matrix':[[0,1,2],[1,0,1],[2,2,1]]");
        Step pointer = marks.of(marks.problem().part("matrix")).pointers().get(0);
        assertThat(pointer.fills()).isEqualTo("matrix.2.1");
        assertThat(pointer.highlights())
                .containsExactlyInAnyOrder("matrix.1.0", "matrix.1.1", "matrix.2.0", "matrix.row.2", "matrix.column.1");
    }

    @ParameterizedTest
    @FieldSource("org.tracesheet.kind.SimulatedStudents#CORE")
    void anotherProblemCanBeMadeToExposeAnyMistake(String kind) {
        Recipe recipe = Recipe.of(Kinds.named(kind), Difficulty.NORMAL);
        for (String mistake : namesOf(kind)) {
            for (int seed = 0; seed < 10; seed++) {
                assertThat(recipe.generateExposing(mistake, seed).pose().exposedMistakes())
                        .extracting(ExposedMistake::mistake)
                        .contains(mistake);
            }
        }
    }
}
