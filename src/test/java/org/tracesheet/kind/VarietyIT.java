package org.tracesheet.kind;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tracesheet.exercise.Difficulty;
import org.tracesheet.exercise.Given;
import org.tracesheet.exercise.Recipe;
import org.tracesheet.exercise.marking.Part;
import org.tracesheet.exercise.notation.Json;

/** Each generator gives a class of 1,000 varied problems of equal work. */
class VarietyIT {

    private static final int CLASS_SIZE = 1000;

    @ParameterizedTest
    @FieldSource("org.tracesheet.kind.SimulatedStudents#CORE")
    void coreProblemsAreOfOneSizeAndExposeTwoMistakes(String kind) {
        List<Given> givens = GeneratedProblems.givens(kind, CLASS_SIZE);
        assertVariedAndOfEqualWork(givens);
        List<Part> parts =
                givens.stream().map(given -> given.pose().parts().get(0)).toList();
        assertThat(parts.stream().map(part -> part.fields().size()).distinct()).hasSize(1);
        assertThat(parts).allMatch(part -> part.exposedMistakes().size() >= 2);
    }

    @ParameterizedTest
    @CsvSource({
        "naive-trace, compared",
        "kmp-trace, compared",
        "boyer-moore-trace, compared",
        "bad-character, table",
        "good-suffix, table",
        "dfa-diagram, automaton",
        "dfa-arcs, backward"
    })
    void searchAndAutomatonProblemsExposeTwoMistakes(String kind, String part) {
        List<Given> givens = GeneratedProblems.givens(kind, CLASS_SIZE);
        assertVariedAndOfEqualWork(givens);
        assertThat(givens)
                .allMatch(given -> given.pose().part(part).exposedMistakes().size() >= 2);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "substrings",
                "substring-or-subsequence",
                "borders",
                "periods",
                "strict-borders",
                "overlap",
                "prefix-function-trace",
                "border-chain",
                "z-values",
                "concatenation-search",
                "affine-alignment",
                "huffman",
                "lz77",
                "lz78",
                "lzw",
                "construct",
                "spot-the-error"
            })
    void otherProblemsAreVariedAndOfEqualWork(String kind) {
        assertVariedAndOfEqualWork(GeneratedProblems.givens(kind, CLASS_SIZE));
    }

    @ParameterizedTest
    @CsvSource({"concatenation-search, method, z", "construct, goal, edit-distance", "construct, goal, comparisons"})
    void soAreThoseWithAnotherOption(String kind, String given, String option) {
        Recipe recipe = Recipe.read(Kinds.named(kind), Json.NODES.objectNode().put(given, option), Difficulty.NORMAL);
        assertVariedAndOfEqualWork(
                LongStream.range(0, CLASS_SIZE).mapToObj(recipe::generate).toList());
    }

    private static void assertVariedAndOfEqualWork(List<Given> givens) {
        assertThat(givens.stream().map(Given::json).distinct().count()).isGreaterThanOrEqualTo(700);
        var work = givens.stream().mapToInt(given -> given.pose().hardSteps()).summaryStatistics();
        assertThat(work.getMin()).isPositive();
        assertThat(work.getMax() - work.getMin()).isLessThanOrEqualTo(Math.max(2, work.getMax() / 3));
    }
}
