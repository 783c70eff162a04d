package org.tracesheet.exercise.shape.automaton;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tracesheet.exercise.marking.Marked;
import org.tracesheet.exercise.marking.Part;
import org.tracesheet.exercise.marking.Tally;
import org.tracesheet.exercise.marking.Verdict;
import org.tracesheet.kind.FixedProblem;

/** The key for the pattern ab has four arcs: to state 1 on a from each state, and from 1 to 2 on b. */
class AutomatonMarkerTest {

    private static final String KEY = "[[0,'a',1], [1,'a',1], [2,'a',1], [1,'b',2]]";

    private static Part drawing(String kind, String pattern) {
        return FixedProblem.of(kind, "'pattern':'%s'", pattern)
                .problem()
                .parts()
                .get(0);
    }

    /** The marks of states 0 to 3 on a, of those on b, and of the accepting states; a row has 12 cells. */
    private static String signs(Marked marked) {
        return marked.signs().replaceAll("(....).{8}", "$1 ");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            # answer                        | marks        | score | pointers
            []                              | ○○○○ ○○○○ ○ | 0     | 0
            KEY                             | ✓✓✓○ ○✓○○ ○ | 1     | 0
            {'arcs':KEY, 'accepting':[2]}   | ✓✓✓○ ○✓○○ ✓ | 1     | 0
            {'arcs':KEY, 'accepting':[1]}   | ✓✓✓○ ○✓○○ ✗ | 0.75  | 1
            [[0,'a',1],[1,'b',2]]           | ✓○○○ ○✓○○ ○ | 0.5   | 2
            [[0,'a',1],[1,'b',2],[2,'b',2]] | ✓○○○ ○✓✗○ ○ | 0.25  | 2
            # with states of other numbers, only the shortest wrong text is shown
            [[0,'a',3],[3,'b',2]]           | ✓○○○ ○○○✓ ○ | 0.5   | 1
            """)
    void eachArcIsMarkedWhereTheStudentDrewIt(String answer, String signs, String score, int pointers) {
        assertThat(Marked.of(drawing("dfa-diagram", "ab"), answer.replace("KEY", KEY)))
                .extracting(
                        AutomatonMarkerTest::signs,
                        Marked::score,
                        marked -> marked.verdict().pointers().size())
                .containsExactly(signs, score, pointers);
    }

    /** State 3 copies its arc on a from state 1, which lacks it. */
    @Test
    void anArcLeftOutBecauseTheRestartStateLacksItIsCarried() {
        String arcs = "[[0,'a',1], [1,'b',2], [2,'a',3], [3,'b',4], [4,'a',3]]";

        assertThat(Marked.of(drawing("dfa-diagram", "abab"), arcs).verdict().tally())
                .isEqualTo(new Tally(Tally.Formula.SET, 7, 5, 1, 0, 7));
    }

    @Test
    void everyArcToOneStateIsABlindFill() {
        Verdict verdict =
                Marked.of(drawing("dfa-diagram", "ab"), "[[1,1,1], [1,1,1]]").verdict();

        assertThat(verdict.tally().formula()).isEqualTo(Tally.Formula.BLIND);
    }

    @Test
    void listingAnArcThatIsDrawnAlreadyCancelsARightOne() {
        assertThat(Marked.of(drawing("dfa-arcs", "ab"), "[[1,'b',2], [1,'a',1], [2,'a',1]]"))
                .extracting(Marked::score, Marked::remarks)
                .containsExactly("0.5", "automaton.drawn-already");
    }

    @Test
    void nothingIsCarriedToAStateWithNoArcsOfItsOwn() {
        String arcs = "[[0,'a',1], [1,'b',2], [2,'a',3]]";

        assertThat(Marked.of(drawing("dfa-diagram", "abab"), arcs).verdict().tally())
                .isEqualTo(new Tally(Tally.Formula.SET, 7, 3, 0, 0, 7));
    }

    @Test
    void theKeyGetsNoRemark() {
        assertThat(Marked.of(drawing("dfa-diagram", "ab"), KEY).remarks()).isEmpty();
    }
}
