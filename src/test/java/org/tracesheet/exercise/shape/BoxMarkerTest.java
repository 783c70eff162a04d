package org.tracesheet.exercise.shape;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tracesheet.exercise.marking.ExposedMistake;
import org.tracesheet.exercise.marking.Marked;
import org.tracesheet.exercise.marking.Step;
import org.tracesheet.exercise.notation.Notations;
import org.tracesheet.language.Text;

class BoxMarkerTest {

    /** Each box doubles the one before; the first of seven is prefilled. One value everywhere gets five wrong. */
    private static Boxes<Integer> doubling() {
        List<Integer> key = List.of(1, 2, 4, 8, 16, 32, 64);
        return Boxes.listed("b", key, Notations.NUMBER, key, 1)
                .rule((index, own, work) -> 2 * own.get(index - 1))
                .mistake("not-exposed", key)
                .mistake("adds-two", List.of(1, 3, 5, 7, 9, 11, 13))
                .mistake("ends-low", List.of(1, 2, 4, 8, 16, 30, 50))
                .withSteps(() -> IntStream.range(1, 7)
                        .mapToObj(i -> Step.of(Text.verbatim("")).filling("b." + i))
                        .toList());
    }

    /** Any three different numbers are right. Otherwise a box is right if it is as odd or even as the key's. */
    private static Boxes<Integer> different() {
        List<Integer> key = List.of(1, 2, 3);
        Boxes.Objection repeats = new Boxes.Objection(Text.verbatim("repeats"), Set.of(2));
        return Boxes.keyed("b", List.of("x", "y", "z"), Notations.NUMBER, key)
                .validatedBy(
                        filled -> Set.copyOf(filled.values()).size() < filled.size()
                                ? Optional.of(repeats)
                                : Optional.empty(),
                        value -> value % 2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # answer                     | marks   | score  | mistakes | pointers
            [null,2,4,8,16,32,64]        | ○✓✓✓✓✓✓ | 1      | ''       | ''
            [null,2,4,null,16,null,null] | ○✓✓○✓○○ | 0.5    | ''       | ''
            [null,2,5,10,20,40,80]       | ○✓✗↳↳↳↳ | 0.8    | ''       | b.2
            [2,4,8,16,32,64,128]         | ✗↳↳↳↳↳↳ | 0.8    | ''       | ''
            # a mistake alone, with a stray, with two, and with one in too few boxes
            [null,3,5,7,9,11,13]         | ○✗✗✗✗✗✗ | 0      | adds-two | b.1
            [null,3,5,7,9,11,15]         | ○✗✗✗✗✗✗ | 0      | adds-two | b.1
            [null,3,5,7,9,12,15]         | ○✗✗✗✗✗✗ | 0      | ''       | b.1
            [null,3,5,7,9,12,null]       | ○✗✗✗✗✗○ | 0      | ''       | b.1
            # as near to the key as to a mistake
            [null,2,4,8,16,30,64]        | ○✓✓✓✓✗✓ | 0.8    | ''       | b.5
            [null,2,4,8,16,30,50]        | ○✓✓✓✓✗✗ | 0.6    | ends-low | b.5
            [null,2,2,2,2,null,null]     | ○✓✗✗✗○○ | 0      | ''       | b.2
            """)
    void boxesAreMarkedAsAGridIs(String answer, String signs, String score, String mistakes, String pointers) {
        assertThat(Marked.of(doubling(), answer))
                .extracting(Marked::signs, Marked::score, Marked::mistakes, Marked::pointers)
                .containsExactly(signs, score, mistakes, pointers);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {'x':8, 'y':9, 'z':4} | ✓✓✓ | 1      | 0
            {'x':8, 'y':4}        | ✗✓○ | 0.1666 | 0
            {'x':5, 'y':4, 'z':5} | ✓✓✗ | 0.5    | 1
            {'x':5, 'y':5, 'z':5} | ✓✗✗ | 0      | 1
            """)
    void everyValidAnswerIsRightAndAnInvalidOneIsToldWhy(String answer, String signs, String score, int remarks) {
        assertThat(Marked.of(different(), answer))
                .extracting(
                        Marked::signs,
                        Marked::score,
                        marked -> marked.verdict().remarks().size())
                .containsExactly(signs, score, remarks);
    }

    @Test
    void aKeyWithOneValueEverywhereIsNoBlindFill() {
        Boxes<Integer> ones = Boxes.listed("b", List.of("x", "y", "z"), Notations.NUMBER, List.of(1, 1, 1), 0);

        assertThat(ones.isBlindFill(ones.readJson(ones.key()))).isFalse();
    }

    @Test
    void aMistakeThatNeedsAStrayMustStillBeNearerThanTheKey() {
        Boxes<Integer> boxes = doubling().mistake("two-apart", List.of(1, 3, 4, 8, 16, 32, 65));

        assertThat(Marked.of(boxes, "[null,3,4,8,17,32,65]").mistakes()).isEqualTo("two-apart");
        assertThat(Marked.of(boxes, "[null,3,4,8,16,32,64]").mistakes()).isEmpty();
    }

    @Test
    void onlyAMistakeThatSpoilsABoxIsExposed() {
        assertThat(doubling().exposedMistakes())
                .extracting(ExposedMistake::mistake)
                .containsExactly("adds-two", "ends-low");
    }

    /** The last box is blamed, though all three are as odd or even as the key's. */
    @Test
    void aMistakeThatIsAlikeToTheKeyIsNotNamed() {
        Boxes<Integer> boxes = different().mistake("repeats", List.of(5, 4, 5));

        assertThat(Marked.of(boxes, "{'x':5, 'y':4, 'z':5}").mistakes()).isEmpty();
    }

    /** In a running maximum, sixes everywhere differ from the key in five boxes, but only the first is wrong. */
    @Test
    void whatABlindFillCarriesDoesNotCountAsWrong() {
        List<Integer> key = List.of(1, 2, 3, 4, 5, 6);
        Boxes<Integer> maxima = Boxes.listed("b", key, Notations.NUMBER, key, 0)
                .rule((index, own, work) -> index == 0 ? 1 : Math.max(own.get(index - 1), index + 1));

        assertThat(Marked.of(maxima, "[1,2,3,4,5,9]").verdict().tally().blindWrong())
                .isEqualTo(2);
    }
}
