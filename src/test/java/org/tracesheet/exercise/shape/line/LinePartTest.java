package org.tracesheet.exercise.shape.line;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tracesheet.exercise.marking.ExposedMistake;
import org.tracesheet.exercise.marking.Marked;
import org.tracesheet.exercise.marking.RawAnswer;
import org.tracesheet.exercise.marking.Step;
import org.tracesheet.exercise.marking.Tally;
import org.tracesheet.exercise.notation.Notations;
import org.tracesheet.language.Text;

class LinePartTest {

    private static ItemSet<Integer> evens() {
        return ItemSet.of("s", Notations.NUMBERS, List.of(2, 4, 6, 8))
                .ignoring(item -> item == 0)
                .mistake("first-only", List.of(2))
                .mistake("odds", List.of(1, 3, 5))
                .minorMistake("finds-none", List.of());
    }

    /** Counts up in twos from 2, as far as 12. */
    private static Sequence<Integer> twos() {
        return Sequence.of("q", Notations.NUMBERS, List.of(2, 4, 6, 8, 10, 12), before -> next(before, 2, 12))
                .mistakeRule("threes", before -> next(before, 3, 17))
                .mistake("stops-early", List.of(2, 4));
    }

    private static List<Integer> next(List<Integer> before, int step, int end) {
        int last = before.isEmpty() ? 2 - step : before.get(before.size() - 1);
        return last < end ? List.of(last + step) : List.of();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # answer    | marks | score | mistakes   | remarks
            [8,0,2,4,6] | ✓✓✓✓  | 1     | ''         | ''
            [2,4,6,8,9] | ✓✓✓✓✗ | 0.75  | ''         | set.does-not-belong
            []          | ✗     | 0     | finds-none | set.not-empty
            [2]         | ✓     | 0.25  | first-only | set.missed
            # a right item is no stray, but a wrong one is
            [2,4]       | ✓✓    | 0.5   | ''         | set.missed
            [2,7]       | ✓✗    | 0     | first-only | set.does-not-belong set.missed
            [1,3]       | ✗✗    | 0     | odds       | set.does-not-belong set.missed
            [1,7,9]     | ✗✗✗   | 0     | ''         | set.does-not-belong set.missed
            # nothing of any mistake is there
            [7]         | ✗     | 0     | ''         | set.does-not-belong set.missed
            """)
    void aSetIsMarkedItemByItem(String answer, String signs, String score, String mistakes, String remarks) {
        assertThat(Marked.of(evens(), answer))
                .extracting(Marked::signs, Marked::score, Marked::mistakes, Marked::remarks)
                .containsExactly(signs, score, mistakes, remarks);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # one item short of the mistake
            [2,4]     | nine
            # one slip from the mistake, but also from the key
            [2,4,6,9] | ''
            """)
    void aSetWithAStrayShowsAMistakeOnlyIfItIsFurtherFromTheKey(String answer, String mistakes) {
        ItemSet<Integer> set =
                ItemSet.of("s", Notations.NUMBERS, List.of(2, 4, 6, 8)).mistake("nine", List.of(2, 4, 9));

        assertThat(Marked.of(set, answer).mistakes()).isEqualTo(mistakes);
    }

    @Test
    void anItemThatEarlierWorkAddsOrHidesIsCarried() {
        Marked marked = Marked.of(evens().carriedFrom(work -> List.of(2, 4, 6, 7)), "[2,4,6,7]");

        assertThat(marked.signs()).isEqualTo("✓✓✓↳");
        assertThat(marked.verdict().tally()).isEqualTo(new Tally(Tally.Formula.SET, 5, 3, 2, 0, 5));
        assertThat(Marked.of(evens().carriedFrom(work -> List.of()), "[]").signs())
                .isEqualTo("↳");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # answer           | marks   | score  | mistakes    | remarks
            [2,4,6,8,10,12]    | ✓✓✓✓✓✓  | 1      | ''          | ''
            [2,4,6]            | ✓✓✓     | 0.5    | ''          | sequence.unfinished
            [2,4]              | ✓✓      | 0.3333 | stops-early | sequence.unfinished
            [2,4,7,9,11,13]    | ✓✓✗↳↳↳  | 0.6666 | ''          | sequence.first-wrong
            [2,4,6,8,10,12,14] | ✓✓✓✓✓✓✗ | 0.7142 | ''          | sequence.overruns
            [3,5,7,9,11,13]    | ✗↳↳↳↳↳  | 0.6666 | ''          | sequence.first-wrong
            # after a wrong item, an ending like the key's is right wherever it stands
            [2,9,12]           | ✓✗✓     | 0.1666 | ''          | sequence.first-wrong
            # unless it is the whole key
            [7,2,4,6,8,10,12]  | ✗✗↳↳↳↳↳ | 0.4285 | ''          | sequence.first-wrong
            # a mistake alone, with a stray that is carried on, copied or first, and with one in too few items
            [2,5,8,11,14,17]   | ✓✗✗✗✗✗  | 0      | threes      | sequence.first-wrong
            [2,5,9,12,15,18]   | ✓✗✗✗✗✗  | 0      | threes      | sequence.first-wrong
            [2,5,20,11,14,17]  | ✓✗✗✗✗✗  | 0      | threes      | sequence.first-wrong
            [3,6,9,12,15,18]   | ✗✗✗✗✗✗  | 0      | threes      | sequence.first-wrong
            [2,5,9,12,15]      | ✓✗✗✗✗   | 0      | ''          | sequence.first-wrong
            """)
    void aSequenceIsMarkedByItsRule(String answer, String signs, String score, String mistakes, String remarks) {
        assertThat(Marked.of(twos(), answer))
                .extracting(Marked::signs, Marked::score, Marked::mistakes, Marked::remarks)
                .containsExactly(signs, score, mistakes, remarks);
    }

    @Test
    void aSequenceCarriedFromEarlierWorkIsAsLongAsThatMakesIt() {
        Sequence<Integer> carried = twos().carriedFrom(work -> List.of(2, 9));

        assertThat(Marked.of(carried, "[2,9]"))
                .extracting(Marked::signs, Marked::score)
                .containsExactly("✓↳", "1");
        assertThat(Marked.of(carried, "[2,4]").score()).isEqualTo("0.3333");
    }

    @Test
    void feedbackCountsItemsFromOne() {
        assertThat(Marked.of(twos(), "[2,4,7]").verdict().remarks())
                .containsExactly(Text.of("sequence.first-wrong", 3));
    }

    @Test
    void feedbackAddsTheKindsReasonForTheFirstWrongItem() {
        Sequence<Integer> part = twos().whyWrong((before, item) -> Text.verbatim(item + " after " + before));

        assertThat(Marked.of(part, "[2,4,7]").verdict().remarks())
                .containsExactly(Text.of("both", Text.of("sequence.first-wrong", 3), Text.verbatim("7 after [2, 4]")));
    }

    /** The limit is twice the key's length and ten more. */
    @Test
    void aFaultyRuleThatNeverEndsIsCutOff() {
        Sequence<Integer> part = twos().mistakeRule("endless", before -> List.of(1));

        assertThat(part.items(part.exposedMistakes().get(2).answer().get())).hasSize(23);
    }

    @Test
    void aFaultyRuleThatLeadsToTheKeyIsNotNamedEvenIfItShowsAfterASlip() {
        Sequence<Integer> part = twos().mistakeRule(
                        "fours-after-odd", before -> before.contains(7) ? next(before, 4, 19) : next(before, 2, 12));

        assertThat(Marked.of(part, "[2,4,7,11,15,19]").mistakes()).isEmpty();
    }

    @Test
    void aMistakeIsExposedUnlessItLeadsToTheKeyAndIsLikeASlipIfOneItemDiffers() {
        Sequence<Integer> part =
                twos().mistake("same", List.of(2, 4, 6, 8, 10, 12)).mistake("last", List.of(2, 4, 6, 8, 10, 11));

        assertThat(part.exposedMistakes())
                .extracting(exposed -> exposed.mistake() + " " + exposed.likeASlip())
                .containsExactly("threes false", "stops-early false", "last true");
        assertThat(part.exposedMistakes().get(1).answer().get()).isEqualTo(RawAnswer.of("q", "2, 4"));
        assertThat(Marked.of(part, "[2,4,7]").mistakes()).isEmpty();
        assertThat(Marked.of(part, "[2,4,7,8]").mistakes())
                .as("one wrong item is no stray")
                .isEmpty();
    }

    @Test
    void theItemsThatAreMarkedAreListedAsTheyArePrinted() {
        assertThat(evens().items(RawAnswer.of("s", "{4; 0; 04; -1}"))).containsExactly("4", "−1");
        assertThat(twos().items(RawAnswer.of("q", "2 -> 2"))).containsExactly("2", "2");
        assertThat(twos().unreadable(RawAnswer.of("q", "2, 1o"))).containsOnlyKeys("q");
    }

    @Test
    void theLastStepFillsTheField() {
        Step step = Step.of(Text.verbatim(""));

        assertThat(twos().withSteps(() -> List.of(step, step)).steps()).containsExactly(step, step.filling("q"));
        assertThat(SingleValue.number("n", 5).steps())
                .containsExactly(Step.of(Text.of("step.answer", "5")).filling("n"));
    }

    @ParameterizedTest
    @CsvSource({"5, ✓, ''", "7, ↳, ''", "4, ✗, one-less also-one-less", "9, ✗, ''", "null, ○, ''"})
    void aSingleValueIsRightCarriedOrWrongAsAWhole(String answer, String sign, String mistakes) {
        SingleValue<Integer> five = SingleValue.number("n", 5)
                .carriedFrom(work -> 7)
                .mistake("one-less", 4)
                .mistake("also-one-less", 4);

        assertThat(Marked.of(five, answer))
                .extracting(Marked::signs, Marked::mistakes)
                .containsExactly(sign, mistakes);
    }

    @Test
    void aMistakeThatLeadsToAValidValueIsNotExposed() {
        SingleValue<Integer> odd = SingleValue.number("n", 5)
                .validatedBy(value -> value % 2 == 1 ? Optional.empty() : Optional.of(Text.verbatim("even")))
                .mistake("same", 5)
                .mistake("other-odd", 7)
                .mistake("even", 4);

        assertThat(odd.exposedMistakes()).extracting(ExposedMistake::mistake).containsExactly("even");
    }
}
