package org.tracesheet.exercise;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tracesheet.exercise.marking.Mark;
import org.tracesheet.exercise.marking.Part;
import org.tracesheet.exercise.marking.RawAnswer;
import org.tracesheet.exercise.notation.Notations;
import org.tracesheet.exercise.shape.Prose;
import org.tracesheet.exercise.shape.grid.Grid;
import org.tracesheet.exercise.shape.line.ItemSet;
import org.tracesheet.exercise.shape.line.SingleValue;
import org.tracesheet.kind.FixedProblem;
import org.tracesheet.kind.Kinds;
import org.tracesheet.language.Text;
import tools.jackson.databind.JsonNode;

class MarksTest {

    /** Counts down from 4. */
    private static final Grid COUNTDOWN = Grid.row("t", Text.verbatim("t"), new int[] {4, 3, 2, 1})
            .rule(cell -> cell.column() == 0 ? 4 : cell.left() - 1)
            .mistake("counts-up", cell -> cell.column() == 0 ? 4 : cell.left() + 1);

    private static final Part LAST = SingleValue.number("last", 1)
            .carriedFrom(work -> COUNTDOWN.read(work).last());

    private static Marks mark(String answer, Part... parts) {
        Problem problem = Problem.of(Kinds.all().get(0), Text.verbatim(""), parts);
        return problem.mark(problem.readJson(FixedProblem.object(answer)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # a slip, a named mistake that earns nothing, a blind fill, and junk
            4,3,1,0 | 0 | CARRIED
            4,5,6,7 | 7 | CARRIED
            7,7,7,7 | 7 | WRONG
            9,5,8,7 | 7 | WRONG
            """)
    void anErrorIsCarriedOnlyFromRealWork(String table, int last, Mark mark) {
        Marks marks = mark("'t':[%s], 'last':%s".formatted(table, last), COUNTDOWN, LAST);

        assertThat(marks.of(LAST).overall()).isEqualTo(mark);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"9,5,8,7 | CARRIED", "7,7,7,7 | WRONG"})
    void anErrorIsCarriedFromALaterPartUnlessThatIsABlindFill(String table, Mark mark) {
        Marks marks = mark("'t':[%s], 'last':7".formatted(table), LAST, COUNTDOWN);

        assertThat(marks.of(LAST).overall()).isEqualTo(mark);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # table | last | perfect | mistakes
            4,3,2,1 | 1    | true    | []
            4,3,2,1 | 2    | false   | []
            4,5,6,7 | 7    | false   | [counts-up]
            """)
    void theWholeAnswerSumsUpItsParts(String table, int last, boolean perfect, String mistakes) {
        Marks marks = mark("'t':[%s], 'last':%s".formatted(table, last), COUNTDOWN, LAST);

        assertThat(marks.isPerfect()).isEqualTo(perfect);
        assertThat(marks.mistakes()).hasToString(mistakes);
        assertThat(marks.isWaiting()).isFalse();
    }

    @Test
    void aPlainPartIsOneFieldOfWeightOneThatStandsAlone() {
        Part why = new Prose("why", List.of());

        assertThat(why.fields()).containsExactly("why");
        assertThat(why.weight()).isEqualTo(1);
        assertThat(why.contains(LAST)).isFalse();
        assertThat(why.isBlindFill(RawAnswer.of("why", "Because."))).isFalse();
    }

    @Test
    void freeTextHasNoScoreWhileItWaitsForAPerson() {
        Part set = ItemSet.of("set", Notations.NUMBERS, List.of(1, 2));
        JsonNode json = mark("'set':[1], 'why':'Because.'", set, new Prose("why", List.of()))
                .json();

        assertThat(json.get("score").isNull()).isTrue();
        assertThat(json.at("/parts/why")).hasToString("{\"score\":null,\"marks\":[],\"waiting\":true}");
        assertThat(json.at("/parts/set/score").asDouble()).isEqualTo(0.5);
        assertThat(json.at("/parts/set").propertyNames()).containsExactly("score", "marks", "remarks");
    }

    @Test
    void anAnswerIsStoredWithoutItsBlanksAndReadBack() {
        RawAnswer typed = new RawAnswer(Map.of("b", " 1o", "a", "2", "c", " "));

        assertThat(typed.json()).hasToString("{\"a\":\"2\",\"b\":\" 1o\"}");
        assertThat(RawAnswer.read(typed.json())).isEqualTo(typed);
    }

    @Test
    void anAnswerOfSpacesIsBlank() {
        assertThat(RawAnswer.of("a", " ").isBlank()).isTrue();
    }
}
