package org.tracesheet.kind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tracesheet.kind.GeneratedProblems.givens;
import static org.tracesheet.kind.SampleAnswers.isMarkedByHand;
import static org.tracesheet.kind.SampleAnswers.key;
import static org.tracesheet.kind.SampleAnswers.making;
import static org.tracesheet.kind.SampleAnswers.wild;

import java.math.BigDecimal;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestInstance.Lifecycle;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tracesheet.exercise.Given;
import org.tracesheet.exercise.Kind;
import org.tracesheet.exercise.Marks;
import org.tracesheet.exercise.Problem;
import org.tracesheet.exercise.marking.ExposedMistake;
import org.tracesheet.exercise.marking.Part;
import org.tracesheet.exercise.marking.RawAnswer;
import org.tracesheet.exercise.notation.Json;
import org.tracesheet.exercise.shape.grid.Grid;
import org.tracesheet.language.BadInputException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * What every registered kind promises. A new kind is held to it without a line changing here. {@code KindPagesIT} does
 * the same for its pages.
 */
@TestInstance(Lifecycle.PER_CLASS)
class KindContractTest {

    private static final int SEEDS = 200;

    /** The parts with many right answers. Each kind's own test holds their validity against brute force. */
    private static final Set<String> OPEN_ENDED =
            Set.of("edits", "witness", "automaton", "alignment", "code", "triples", "word");

    /** All tests here share each posed problem. */
    private final Map<Given, Problem> problems = new IdentityHashMap<>();

    private Problem pose(Given given) {
        return problems.computeIfAbsent(given, Given::pose);
    }

    static List<Kind> kinds() {
        return Kinds.all();
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void itsClassIsNamedAfterItAndItsGivensAreDescribed(Kind kind) {
        assertThat(kind.getClass().getSimpleName())
                .isEqualToIgnoringCase(kind.name().replace("-", "") + "Kind");
        assertThat(kind.params())
                .isNotEmpty()
                .allSatisfy(
                        param -> assertThat(kind.describe(param).inEnglish()).isNotBlank());
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void itsOwnAnswerScoresOneAndABlankZero(Kind kind) {
        for (Given given : givens(kind.name(), SEEDS)) {
            Problem problem =
                    Given.read(kind, Json.parse(given.json().toString())).pose();
            RawAnswer key = key(problem);
            assertThat(problem.key())
                    .as("stored and read back: %s", given)
                    .isEqualTo(pose(given).key());
            assertThat(kind.parts())
                    .containsSubsequence(
                            problem.parts().stream().map(Part::name).toList());
            assertThat(problem.unreadable(key)).as("%s", given).isEmpty();
            assertThat(problem.mark(RawAnswer.NOTHING).score()).as("%s", given).isZero();
            Marks marks = problem.mark(problem.readForm(key.fields()));
            assertThat(marks.isWaiting()).isEqualTo(isMarkedByHand(problem));
            if (!marks.isWaiting()) {
                assertThat(marks.score()).as("%s", given).isEqualByComparingTo("1");
                assertThat(marks.mistakes()).isEmpty();
            }
        }
    }

    /** A change that is refused or unreadable proves nothing about marking, so each part must take one that is not. */
    @ParameterizedTest
    @MethodSource("kinds")
    void aChangedAnswerScoresLess(Kind kind) {
        Random random = new Random(1);
        for (Given given : givens(kind.name(), SEEDS)) {
            Problem problem = pose(given);
            for (Part part : problem.parts()) {
                boolean marked = false;
                for (Iterator<JsonNode> changes = changes(given, part, random); !marked; ) {
                    assertThat(changes.hasNext())
                            .as("%s has a readable wrong %s", given, part.name())
                            .isTrue();
                    marked = assertScoresLess(given, problem, part, changes.next());
                }
            }
        }
    }

    /** Returns whether the changed answer could be read, and so was really marked. */
    private static boolean assertScoresLess(Given given, Problem problem, Part part, JsonNode changed) {
        RawAnswer answer;
        try {
            answer = problem.readJson(problem.key().set(part.name(), changed));
        } catch (BadInputException refused) {
            return false;
        }
        Marks marks = problem.mark(answer);
        assertThat(marks.score())
                .as("%s with %s: %s", given, part.name(), changed)
                .isLessThan(BigDecimal.ONE);
        assertThat(marks.isWaiting()).isEqualTo(isMarkedByHand(problem));
        return problem.unreadable(answer).isEmpty();
    }

    /** The part's key with one value changed, in ever tamer ways: to nonsense, to a longer word, to another option. */
    private static Iterator<JsonNode> changes(Given given, Part part, Random random) {
        JsonNode key = part.key();
        boolean openEnded = OPEN_ENDED.contains(part.name());
        UnaryOperator<JsonNode> nonsense = value -> value.isNumber()
                ? Json.NODES.numberNode(value.asLong() + (openEnded ? 1000 : 1))
                : Json.of(value.asString().equals("∞") ? "77" : value.asString() + (openEnded ? "§§" : "§"));
        UnaryOperator<JsonNode> longer = value -> value.isNumber()
                ? Json.NODES.numberNode(value.asInt() == 0 ? 1 : value.asInt() - 1)
                : Json.of(value.asString().repeat(2));
        List<JsonNode> options = given.json().path("options").valueStream().collect(Collectors.toList());
        key.forEach(options::add);
        UnaryOperator<JsonNode> another = value -> options.get(random.nextInt(options.size()));
        return Stream.of(nonsense, longer, another)
                .flatMap(way -> Stream.generate(() -> change(key, way, random)).limit(way == nonsense ? 1 : 20))
                .filter(changed -> !changed.equals(key))
                .iterator();
    }

    private static JsonNode change(JsonNode answer, UnaryOperator<JsonNode> way, Random random) {
        if (answer instanceof ArrayNode array) {
            if (array.isEmpty()) {
                return Json.NODES.arrayNode().add(0);
            }
            int index = random.nextInt(array.size());
            return array.deepCopy().set(index, change(array.get(index), way, random));
        }
        if (answer instanceof ObjectNode object) {
            String name = List.copyOf(object.propertyNames()).get(random.nextInt(object.size()));
            return object.deepCopy().set(name, change(object.get(name), way, random));
        }
        return way.apply(answer);
    }

    static Stream<Kind> kindsWithAGrid() {
        return kinds().stream()
                .filter(kind -> !grids(givens(kind.name(), 1).get(0).pose()).isEmpty());
    }

    @ParameterizedTest
    @MethodSource("kindsWithAGrid")
    void theRuleOfEachGridGivesItsKey(Kind kind) {
        for (Given given : givens(kind.name(), SEEDS)) {
            Problem problem = pose(given);
            for (Grid grid : grids(problem)) {
                int first = grid.layout().indexOf(grid.fields().get(0));
                int row = first / grid.layout().columns();
                int column = first % grid.layout().columns();
                RawAnswer byRule = grid.withSlip(row, column, grid.solved().at(row, column));
                assertThat(problem.asking(List.of(grid.name())).mark(byRule).isPerfect())
                        .as("%s", given)
                        .isTrue();
            }
        }
    }

    private static List<Grid> grids(Problem problem) {
        return problem.parts().stream()
                .filter(Grid.class::isInstance)
                .map(Grid.class::cast)
                .toList();
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void eachMistakeThatAProblemExposesIsNamed(Kind kind) {
        for (Given given : givens(kind.name(), 50)) {
            Problem problem = pose(given);
            List<ExposedMistake> mistakes = problem.exposedMistakes();
            boolean knowsNone = problem.parts().stream()
                    .allMatch(part -> part.knownMistakes().isEmpty());
            assertThat(mistakes.isEmpty()).as("%s exposes no mistake", given).isEqualTo(knowsNone);
            for (ExposedMistake exposed : mistakes) {
                Marks marks = problem.mark(making(exposed, problem));
                assertThat(marks.mistakes()).as("%s", given).contains(exposed.mistake());
                assertThat(marks.score()).isLessThan(BigDecimal.ONE);
                assertThat(kind.nameMistake(exposed.mistake()).inEnglish()).isNotBlank();
            }
        }
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void noValueMakesMarkingLoopOrThrow(Kind kind) {
        Random random = new Random(2);
        for (Given given : givens(kind.name(), SEEDS)) {
            Problem problem = pose(given);
            assertThat(problem.mark(problem.readForm(wild(problem, random))).score())
                    .isBetween(BigDecimal.ZERO, BigDecimal.ONE);
        }
    }
}
