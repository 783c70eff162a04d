package org.tracesheet.kind;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;
import org.tracesheet.exercise.Difficulty;
import org.tracesheet.exercise.Given;
import org.tracesheet.exercise.Marks;
import org.tracesheet.exercise.Problem;
import org.tracesheet.exercise.marking.ExposedMistake;
import org.tracesheet.exercise.marking.Mark;
import org.tracesheet.exercise.marking.Part;
import org.tracesheet.exercise.marking.RawAnswer;
import org.tracesheet.exercise.shape.grid.Grid;
import tools.jackson.databind.node.ArrayNode;

/** The score rules and the diagnosis, held by simulated students on generated problems. */
class FairMarkingIT {

    private static final String CORE = "org.tracesheet.kind.SimulatedStudents#CORE";

    private final Random random = new Random(7);

    @ParameterizedTest
    @FieldSource(CORE)
    void oneSlipCarriedThroughIsOneWrongMark(String kind) {
        for (Difficulty difficulty : Difficulty.values()) {
            for (Given given : GeneratedProblems.givens(kind, difficulty, 150)) {
                Problem problem = SimulatedStudents.firstPart(given);
                RawAnswer typed = SimulatedStudents.withCarriedSlip(problem, random);
                Marks marks = problem.mark(typed);
                Part part = problem.parts().get(0);
                assertThat(marks.of(part).marks()).as("%s %s", given, typed).containsOnlyOnce(Mark.WRONG);
                assertThat(marks.score()).isLessThan(BigDecimal.ONE);
                if (part instanceof Grid grid && !grid.layout().flat()) {
                    assertThat(marks.score()).as("%s %s", given, typed).isGreaterThanOrEqualTo(new BigDecimal("0.8"));
                }
            }
        }
    }

    @ParameterizedTest
    @FieldSource(CORE)
    void noEffortEarnsNextToNothing(String kind) {
        Map<String, Double> means = new HashMap<>();
        List<Given> givens = GeneratedProblems.givens(kind, 150);
        for (Given given : givens) {
            Problem problem = given.pose();
            SimulatedStudents.guesses(given, problem, random)
                    .forEach((name, typed) ->
                            means.merge(name, problem.mark(typed).score().doubleValue() / givens.size(), Double::sum));
        }
        assertThat(means).allSatisfy((name, mean) -> assertThat(mean).as(name).isLessThanOrEqualTo(0.1));
    }

    @ParameterizedTest
    @FieldSource(CORE)
    void halfAnAnswerEarnsAboutHalf(String kind) {
        double mean = GeneratedProblems.givens(kind, 500).stream()
                .map(SimulatedStudents::firstPart)
                .mapToDouble(problem -> problem.mark(SimulatedStudents.halfFinished(problem))
                        .score()
                        .doubleValue())
                .average()
                .orElseThrow();
        assertThat(mean).isBetween(0.3, 0.7);
    }

    @ParameterizedTest
    @FieldSource(CORE)
    void aMistakeIsNamedThroughAStraySlipAndALoneSlipIsNot(String kind) {
        int mistakes = 0;
        int named = 0;
        int slips = 0;
        int misnamed = 0;
        for (Given given : GeneratedProblems.givens(kind, 500)) {
            Problem problem = SimulatedStudents.firstPart(given);
            for (ExposedMistake exposed : problem.exposedMistakes()) {
                RawAnswer mistaken = exposed.answer().get();
                assertThat(problem.mark(mistaken).mistakes()).contains(exposed.mistake());
                mistakes++;
                named += problem.mark(SimulatedStudents.withStraySlip(problem, mistaken, random))
                                .mistakes()
                                .contains(exposed.mistake())
                        ? 1
                        : 0;
            }
            for (RawAnswer slip : List.of(
                    SimulatedStudents.withCarriedSlip(problem, random),
                    SimulatedStudents.withStraySlip(problem, problem.readJson(problem.key()), random))) {
                slips++;
                misnamed += problem.mark(slip).mistakes().isEmpty() ? 0 : 1;
            }
        }
        System.out.printf(
                "%s: named %d of %d with a stray slip, and %d of %d lone slips%n",
                kind, named, mistakes, misnamed, slips);
        assertThat(named).isGreaterThanOrEqualTo((int) Math.ceil(0.95 * mistakes));
        assertThat(misnamed).isLessThanOrEqualTo(slips / 50);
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
    void noEffortEarnsNextToNothingInOtherKinds(String kind, String part, String everywhere) {
        assertThat(GeneratedProblems.givens(kind, 200).stream()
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
    void aLoneSlipInOtherKindsIsOneWrongMarkAndSeldomGetsADiagnosis(String kind, String part) {
        Random random = new Random(1);
        int diagnosed = 0;
        for (Given given : GeneratedProblems.givens(kind, 500)) {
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
