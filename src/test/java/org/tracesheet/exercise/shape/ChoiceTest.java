package org.tracesheet.exercise.shape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tracesheet.exercise.marking.Marked;
import org.tracesheet.exercise.marking.RawAnswer;
import org.tracesheet.exercise.marking.Step;
import org.tracesheet.language.BadInputException;

class ChoiceTest {

    private static final Choice ONE = new Choice("c", List.of("z", "x", "y"), List.of("x"), false, List.of());
    private static final Choice SEVERAL = new Choice("c", List.of("z", "x", "y"), List.of("x", "y"), true, List.of());

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            ['x','y']     | ○✓✓ | 1   | {'x':'correct','y':'correct'}
            ['y','']      | ○○✓ | 0.5 | {'y':'correct'}
            ['z','x']     | ✗✓○ | 0   | {'x':'correct','z':'wrong'}
            ['x','y','z'] | ✗✓✓ | 0   | {'x':'correct','y':'correct','z':'wrong'}
            """)
    void aWrongTickCancelsARightOneAndTickingAllEarnsNothing(String answer, String signs, String score, String json) {
        Marked marked = Marked.of(SEVERAL, answer);

        assertThat(marked).extracting(Marked::signs, Marked::score).containsExactly(signs, score);
        assertThat(SEVERAL.marksJson(marked.verdict().marks())).hasToString(json.replace('\'', '"'));
        assertThat(SEVERAL.markOf("c.0", marked.verdict()))
                .isEqualTo(marked.verdict().marks().get(0));
    }

    @Test
    void aFormKnowsAnOptionByItsPlace() {
        assertThat(ONE.readJson(ONE.key())).isEqualTo(RawAnswer.of("c", "2"));
        assertThat(ONE.unreadable(RawAnswer.of("c", "3"))).isEmpty();
        assertThat(ONE.unreadable(RawAnswer.of("c", "4"))).containsOnlyKeys("c");
        assertThat(SEVERAL.steps()).extracting(Step::fills).containsExactly("c.1", "c.2");
    }

    @Test
    void twoOptionsAreRefusedWhereOneIsAsked() {
        assertThatThrownBy(() -> Marked.of(ONE, "['x','y']")).isInstanceOf(BadInputException.class);
    }

    @Test
    void theKeyIsAListOnlyWhereSeveralMayBeTicked() {
        assertThat(ONE.key()).hasToString("\"x\"");
        assertThat(SEVERAL.key()).hasToString("[\"x\",\"y\"]");
    }
}
