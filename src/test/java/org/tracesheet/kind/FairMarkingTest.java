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
import org.tracesheet.exercise.Mark;
import org.tracesheet.exercise.Marks;
import org.tracesheet.exercise.Part;
import org.tracesheet.exercise.Problem;
import org.tracesheet.exercise.Trap;
import org.tracesheet.exercise.Typed;
import org.tracesheet.exercise.shape.Grid;

/** The score rules and the diagnosis, held by simulated students on generated problems. */
class FairMarkingTest {

    private static final String CORE = "org.tracesheet.kind.Students#CORE";

    private final Random random = new Random(7);

    private static List<Given> givens(String kind) {
        return Students.givens(kind, Difficulty.NORMAL, 500);
    }

    @ParameterizedTest
    @FieldSource(CORE)
    void oneSlipCarriedThroughIsOneWrongMark(String kind) {
        for (Difficulty difficulty : Difficulty.values()) {
            for (Given given : Students.givens(kind, difficulty, 150)) {
                Problem problem = Students.firstPart(given);
                Typed typed = Students.slipper(problem, random);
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
        List<Given> givens = Students.givens(kind, Difficulty.NORMAL, 150);
        for (Given given : givens) {
            Students.guessers(given, random)
                    .forEach((name, typed) -> means.merge(
                            name, given.pose().mark(typed).score().doubleValue() / givens.size(), Double::sum));
        }
        assertThat(means).allSatisfy((name, mean) -> assertThat(mean).as(name).isLessThanOrEqualTo(0.1));
    }

    @ParameterizedTest
    @FieldSource(CORE)
    void halfAnAnswerEarnsAboutHalf(String kind) {
        double mean = givens(kind).stream()
                .map(Students::firstPart)
                .mapToDouble(problem ->
                        problem.mark(Students.halfFinisher(problem)).score().doubleValue())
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
            Problem problem = Students.firstPart(given);
            for (Trap trap : problem.traps()) {
                assertThat(problem.mark(trap.answer().get()).mistakes()).contains(trap.mistake());
                mistakes++;
                named += problem.mark(Students.stray(problem, trap.answer().get(), random))
                                .mistakes()
                                .contains(trap.mistake())
                        ? 1
                        : 0;
            }
            for (Typed slip : List.of(
                    Students.slipper(problem, random), Students.stray(problem, problem.type(problem.key()), random))) {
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
