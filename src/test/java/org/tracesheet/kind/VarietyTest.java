package org.tracesheet.kind;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tracesheet.exercise.Difficulty;
import org.tracesheet.exercise.Given;
import org.tracesheet.exercise.Marks;
import org.tracesheet.exercise.Problem;
import org.tracesheet.exercise.Recipe;
import org.tracesheet.exercise.marking.Mark;
import org.tracesheet.exercise.marking.RawAnswer;
import tools.jackson.databind.node.ArrayNode;

/** The generators of the kinds beyond the core. */
class VarietyTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', emptyValue = "", textBlock = """
            substrings | ``
            substring-or-subsequence | ``
            borders | ``
            periods | ``
            strict-borders | ``
            overlap | ``
            prefix-function-trace | ``
            border-chain | ``
            z-values | ``
            concatenation-search | 'method':'pi'
            concatenation-search | 'method':'z'
            affine-alignment | ``
            huffman | ``
            lz77 | ``
            lz78 | ``
            lzw | ``
            construct | 'goal':'prefix-function'
            construct | 'goal':'edit-distance'
            construct | 'goal':'comparisons'
            spot-the-error | ``
            """)
    void aClassGetsDifferentProblemsOfEqualWork(String kind, String recipe) {
        List<Given> givens = LongStream.range(0, 1000)
                .mapToObj(Recipe.read(Kinds.named(kind), FixedProblem.object(recipe), Difficulty.NORMAL)::generate)
                .toList();
        assertThat(givens.stream().map(Given::json).distinct().count()).isGreaterThanOrEqualTo(700);
        var work =
                givens.stream().mapToInt(given -> given.kind().hardSteps(given)).summaryStatistics();
        assertThat(work.getMin()).isPositive();
        assertThat(work.getMax() - work.getMin()).isLessThanOrEqualTo(Math.max(2, work.getMax() / 3));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            substring-or-subsequence | classes | substring
            substring-or-subsequence | classes | neither
            prefix-function-trace | fallbacks | 0
            huffman | code | 00
            periods | periods | 1 2 3 4 5 6 7 8 9 10 11 12 13
            border-chain | chain | 0
            border-chain | chain | 0 1 2 3
            lzw | codes | 0 1 2 3 4 5 6 7 8 9
            lzw | codes | 0 0 0 0 0 0 0 0 0 0
            lz78 | phrases | a b c a b c a b c
            """)
    void noEffortEarnsNextToNothing(String kind, String part, String everywhere) {
        assertThat(SimulatedStudents.givens(kind, Difficulty.NORMAL, 200).stream()
                        .map(given -> given.pose().asking(List.of(part)))
                        .mapToDouble(problem -> problem.mark(new RawAnswer(problem.part(part).fields().stream()
                                        .collect(Collectors.toMap(field -> field, field -> everywhere))))
                                .score()
                                .doubleValue())
                        .average()
                        .orElseThrow())
                .isLessThanOrEqualTo(0.1);
    }

    @ParameterizedTest
    @CsvSource({"lzw,codes", "lz77,triples", "lz78,pairs", "prefix-function-trace,fallbacks", "z-values,table"})
    void aLoneSlipIsOneWrongMarkAndSeldomGetsADiagnosis(String kind, String part) {
        Random random = new Random(1);
        int diagnosed = 0;
        for (Given given : SimulatedStudents.givens(kind, Difficulty.NORMAL, 500)) {
            Problem problem = given.pose().asking(List.of(part));
            ArrayNode answer = (ArrayNode) problem.part(part).key();
            int place = 1 + random.nextInt(answer.size() - 1);
            ArrayNode holder = answer.get(place) instanceof ArrayNode item ? item : answer;
            int index = answer.get(place).isArray() ? 0 : place;
            holder.set(index, holder.get(index).asInt() + 1);
            Marks marks = problem.mark(problem.part(part).readJson(answer));
            if (!marks.isPerfect()) {
                assertThat(marks.of(problem.part(part)).marks())
                        .as("%s %s", given, answer)
                        .containsOnlyOnce(Mark.WRONG);
            }
            diagnosed += marks.mistakes().isEmpty() ? 0 : 1;
        }
        assertThat(diagnosed).isLessThanOrEqualTo(10);
    }
}
