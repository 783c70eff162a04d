package org.tracesheet.kind;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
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

/** The score rules and the diagnosis, held by simulated students on generated problems. */
class FairMarkingTest {

    private static final String CORE = "org.tracesheet.kind.SimulatedStudents#CORE";

    private final Random random = new Random(7);

    private static List<Given> givens(String kind) {
        return SimulatedStudents.givens(kind, Difficulty.NORMAL, 500);
    }

    @ParameterizedTest
    @FieldSource(CORE)
    void oneSlipCarriedThroughIsOneWrongMark(String kind) {
        for (Difficulty difficulty : Difficulty.values()) {
            for (Given given : SimulatedStudents.givens(kind, difficulty, 150)) {
                Problem problem = SimulatedStudents.firstPart(given);
                RawAnswer typed = SimulatedStudents.slipper(problem, random);
                Marks marks = problem.mark(typed);
                Part part = problem.parts().get(0);
                assertThat(marks.of(part).marks())
                        .as("%s %s", given, typed.json())
                        .containsOnlyOnce(Mark.WRONG);
                assertThat(marks.score()).isLessThan(BigDecimal.ONE);
                if (part instanceof Grid grid && !grid.layout().flat()) {
                    assertThat(marks.score())
                            .as("%s %s", given, typed.json())
                            .isGreaterThanOrEqualTo(new BigDecimal("0.8"));
                }
            }
        }
    }

    @ParameterizedTest
    @FieldSource(CORE)
    void noEffortEarnsNextToNothing(String kind) {
        Map<String, Double> means = new HashMap<>();
        List<Given> givens = SimulatedStudents.givens(kind, Difficulty.NORMAL, 150);
        for (Given given : givens) {
            SimulatedStudents.guessers(given, random)
                    .forEach((name, typed) -> means.merge(
                            name, given.pose().mark(typed).score().doubleValue() / givens.size(), Double::sum));
        }
        assertThat(means).allSatisfy((name, mean) -> assertThat(mean).as(name).isLessThanOrEqualTo(0.1));
    }

    @ParameterizedTest
    @FieldSource(CORE)
    void halfAnAnswerEarnsAboutHalf(String kind) {
        double mean = givens(kind).stream()
                .map(SimulatedStudents::firstPart)
                .mapToDouble(problem -> problem.mark(SimulatedStudents.halfFinisher(problem))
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
        for (Given given : givens(kind)) {
            Problem problem = SimulatedStudents.firstPart(given);
            for (ExposedMistake exposed : problem.exposedMistakes()) {
                assertThat(problem.mark(exposed.answer().get()).mistakes()).contains(exposed.mistake());
                mistakes++;
                named += problem.mark(SimulatedStudents.stray(
                                        problem, exposed.answer().get(), random))
                                .mistakes()
                                .contains(exposed.mistake())
                        ? 1
                        : 0;
            }
            for (RawAnswer slip : List.of(
                    SimulatedStudents.slipper(problem, random),
                    SimulatedStudents.stray(problem, problem.readJson(problem.key()), random))) {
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
}
