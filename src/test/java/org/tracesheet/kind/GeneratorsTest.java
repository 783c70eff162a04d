package org.tracesheet.kind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;
import org.tracesheet.exercise.Difficulty;
import org.tracesheet.exercise.Recipe;
import org.tracesheet.exercise.notation.Json;
import org.tracesheet.exercise.param.Params;
import org.tracesheet.exercise.random.SeededRandom;
import org.tracesheet.language.BadInputException;

/** Generated problems are worth setting. */
class GeneratorsTest {

    private static final String CORE = "org.tracesheet.kind.SimulatedStudents#CORE";

    private static Recipe recipe(String kind, String givens) {
        return Recipe.read(Kinds.named(kind), Json.parse(givens.replace('\'', '"')), Difficulty.NORMAL);
    }

    @ParameterizedTest
    @FieldSource(CORE)
    void harderProblemsAreLarger(String kind) {
        List<Integer> sizes = Arrays.stream(Difficulty.values())
                .map(level -> GeneratedProblems.givens(kind, level, 1)
                        .get(0)
                        .json()
                        .toString()
                        .length())
                .toList();
        assertThat(sizes).isSorted().doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @CsvSource({"levenshtein, source, target", "longest-common-substring, first, second"})
    void twoWordsToCompareAreNeverTheSame(String kind, String down, String across) {
        assertThat(GeneratedProblems.givens(kind, Difficulty.EASY, 500))
                .noneMatch(given -> given.json().get(down).equals(given.json().get(across)));
    }

    @Test
    void seededRandomIsSplitMix64() {
        // The JDK's SplittableRandom is an independent SplitMix64; seed 0 is a fixed point of the seed mixing.
        var reference = new SplittableRandom(0);
        SeededRandom random = new SeededRandom(0);
        for (int i = 0; i < 100; i++) {
            assertThat(random.below(1000)).isEqualTo(Long.remainderUnsigned(reference.nextLong(), 1000));
        }
    }

    @Test
    void aSeedGivesTheSameProblemWhateverWasGeneratedBefore() {
        Recipe used = recipe("levenshtein", "{}");
        LongStream.range(0, 20).forEach(used::generate);
        assertThat(used.generate(7).json())
                .isEqualTo(recipe("levenshtein", "{}").generate(7).json());
    }

    @Test
    void aRecipeSetsLengthAndAlphabet() {
        Recipe recipe = recipe("dfa-states", "{'pattern':{'length':'5-6','alphabet':'ab'}}");
        assertThat(LongStream.range(0, 100)
                        .mapToObj(seed ->
                                recipe.generate(seed).get(Params.PATTERN).toString()))
                .allMatch(pattern -> pattern.matches("[ab]{5,6}"))
                .anyMatch(pattern -> pattern.length() == 5)
                .anyMatch(pattern -> pattern.length() == 6);
    }

    @Test
    void noProblemSpellsAnOffensiveWord() {
        Recipe recipe = recipe("prefix-function", "{'pattern':{'alphabet':'as'}}");
        assertThat(LongStream.range(0, 300)
                        .mapToObj(seed ->
                                recipe.generate(seed).get(Params.PATTERN).toString()))
                .noneMatch(pattern -> pattern.contains("a" + "s".repeat(2)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            prefix-function | {'pattern':{'length':2}}                         | would still get its problems right
            prefix-function | {'pattern':{'length':65}}                        | from 1 to 64
            prefix-function | {'pattern':{'lenght':6}}                         | Did you mean “length”
            prefix-function | {'pattern':{'length':'9-6'}}                     | Write 6-9
            dfa-table       | {'pattern':'abc','alphabet':'ab'}                | not in the alphabet
            dfa-table       | {'pattern':{'alphabet':'xy'},'alphabet':'ab'}    | not in the alphabet
            dfa-table       | {'pattern':'ab','columns':[3]}                   | no column 3
            """, quoteCharacter = '`')
    void aRecipeThatCannotBeMetFailsItsCheckWithTheReason(String kind, String givens, String reason) {
        assertThatThrownBy(() -> recipe(kind, givens).check())
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(reason);
    }

    @Test
    void aFixedProblemIsSetEvenIfItExposesNothing() {
        Recipe recipe = recipe("prefix-function", "{'pattern':'9487'}");
        assertThat(recipe.isFixed()).isTrue();
        assertThat(recipe.generate(5).get(Params.PATTERN)).hasToString("9487");
    }
}
