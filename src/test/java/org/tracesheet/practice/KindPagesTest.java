package org.tracesheet.practice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tracesheet.ServerTest;
import org.tracesheet.exercise.Difficulty;
import org.tracesheet.exercise.Given;
import org.tracesheet.exercise.Kind;
import org.tracesheet.exercise.Marks;
import org.tracesheet.exercise.Problem;
import org.tracesheet.exercise.Recipe;
import org.tracesheet.exercise.marking.ExposedMistake;
import org.tracesheet.exercise.marking.Part;
import org.tracesheet.exercise.marking.RawAnswer;
import org.tracesheet.exercise.notation.Json;
import org.tracesheet.exercise.shape.Prose;
import org.tracesheet.exercise.shape.grid.Grid;
import org.tracesheet.exercise.shape.line.LinePart;
import org.tracesheet.kind.Kinds;
import org.tracesheet.language.BadInputException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** What every registered kind promises. A new kind is held to it without a line changing here. */
class KindPagesTest extends ServerTest {

    private static final int SEEDS = 200;

    /** The parts with many right answers. Each kind's own test holds their validity against brute force. */
    private static final Set<String> OPEN_ENDED =
            Set.of("edits", "witness", "automaton", "alignment", "code", "triples", "word");

    private static final List<String> WILD = List.of(
            "0",
            "1",
            "2",
            "3",
            "7",
            "-1",
            "-7",
            "40",
            "99999999999999",
            "-2147483648",
            "∞",
            "none",
            "ε",
            "a",
            "ab, ba",
            "1 1 1",
            "5, 4, 3",
            "(9, 99999999, a)",
            "1o",
            "<b>",
            "\"",
            "{",
            "😀",
            ",",
            "");

    static List<String> kinds() {
        return Kinds.all().stream().map(Kind::name).toList();
    }

    private static Stream<Given> givens(String kind, int count) {
        Recipe recipe = Recipe.of(Kinds.named(kind), Difficulty.NORMAL);
        return LongStream.range(0, count).mapToObj(recipe::generate);
    }

    private static RawAnswer key(Problem problem) {
        return problem.readJson(problem.key());
    }

    /** The key, but for the parts that a student with this mistake writes differently, perhaps in fewer fields. */
    private static RawAnswer making(ExposedMistake exposed, Problem problem) {
        RawAnswer faulty = exposed.answer().get();
        Map<String, String> fields = new HashMap<>(key(problem).fields());
        problem.parts().stream()
                .filter(part -> part.fields().stream().anyMatch(faulty.fields()::containsKey))
                .forEach(part -> part.fields().forEach(fields::remove));
        return new RawAnswer(fields).with(faulty);
    }

    private static boolean needsAPerson(Problem problem) {
        return problem.parts().stream().anyMatch(Prose.class::isInstance);
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void itsOwnAnswerScoresOneAndABlankZero(String kind) {
        givens(kind, SEEDS).forEach(given -> {
            Problem problem = Given.read(given.kind(), Json.parse(given.json().toString()))
                    .pose();
            assertThat(problem.key())
                    .as("stored and read back: %s", given)
                    .isEqualTo(given.pose().key());
            assertThat(given.kind().parts())
                    .containsSubsequence(
                            problem.parts().stream().map(Part::name).toList());
            assertThat(problem.unreadable(key(problem))).as("%s", given).isEmpty();
            assertThat(problem.mark(RawAnswer.NOTHING).score()).as("%s", given).isZero();
            Marks marks = problem.mark(problem.readForm(key(problem).fields()));
            assertThat(marks.isWaiting()).isEqualTo(needsAPerson(problem));
            if (!marks.isWaiting()) {
                assertThat(marks.score()).as("%s", given).isEqualByComparingTo("1");
                assertThat(marks.mistakes()).isEmpty();
            }
        });
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void aChangedAnswerScoresLessUnlessItIsAlsoValid(String kind) {
        Random random = new Random(1);
        givens(kind, SEEDS).forEach(given -> {
            Problem problem = given.pose();
            for (Part part : problem.parts()) {
                JsonNode changed = change(part.key(), random, OPEN_ENDED.contains(part.name()));
                RawAnswer typed;
                try {
                    typed = problem.readJson(problem.key().set(part.name(), changed));
                } catch (BadInputException refused) {
                    continue;
                }
                assertThat(problem.mark(typed).score())
                        .as("%s with %s: %s", given, part.name(), changed)
                        .isLessThan(BigDecimal.ONE);
            }
        });
    }

    /** Changes one value. Where many answers are right, it changes it to one that no problem could mean. */
    private static JsonNode change(JsonNode answer, Random random, boolean openEnded) {
        if (answer.isNumber()) {
            return Json.NODES.numberNode(answer.asLong() + (openEnded ? 1000 : 1));
        }
        if (answer instanceof ArrayNode array) {
            if (array.isEmpty()) {
                return Json.NODES.arrayNode().add(0);
            }
            int index = random.nextInt(array.size());
            return array.deepCopy().set(index, change(array.get(index), random, openEnded));
        }
        if (answer instanceof ObjectNode object) {
            String name = List.copyOf(object.propertyNames()).get(random.nextInt(object.size()));
            return object.deepCopy().set(name, change(object.get(name), random, openEnded));
        }
        return Json.of(answer.asString().equals("∞") ? "77" : answer.asString() + (openEnded ? "§§" : "§"));
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void everyRuleGivesItsKey(String kind) {
        givens(kind, SEEDS).forEach(given -> {
            for (Part part : given.pose().parts()) {
                if (part instanceof Grid grid) {
                    int first = grid.layout().indexOf(grid.fields().get(0));
                    int row = first / grid.layout().columns();
                    int column = first % grid.layout().columns();
                    RawAnswer byRule = grid.withSlip(row, column, grid.solved().at(row, column));
                    assertThat(given.pose()
                                    .asking(List.of(grid.name()))
                                    .mark(byRule)
                                    .isPerfect())
                            .as("%s", given)
                            .isTrue();
                }
            }
        });
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void eachMistakeThatAProblemExposesIsNamed(String kind) {
        givens(kind, 50).forEach(given -> {
            Problem problem = given.pose();
            for (ExposedMistake exposed : problem.exposedMistakes()) {
                Marks marks = problem.mark(making(exposed, problem));
                assertThat(marks.mistakes()).as("%s", given).contains(exposed.mistake());
                assertThat(marks.score()).isLessThan(BigDecimal.ONE);
                assertThat(given.kind().nameMistake(exposed.mistake()).inEnglish())
                        .isNotBlank();
            }
        });
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void noValueMakesMarkingLoopOrThrow(String kind) throws Exception {
        Random random = new Random(2);
        int seed = 0;
        for (Given given : givens(kind, SEEDS).toList()) {
            Problem problem = given.pose();
            Map<String, String> form = new HashMap<>(key(problem).fields());
            int share = 1 + random.nextInt(6);
            for (Part part : problem.parts()) {
                part.fields().stream()
                        .filter(field -> random.nextInt(share) == 0)
                        .forEach(field -> form.put(field, WILD.get(random.nextInt(share < 4 ? 11 : WILD.size()))));
            }
            assertThat(problem.mark(problem.readForm(form)).score()).isBetween(BigDecimal.ZERO, BigDecimal.ONE);
            if (seed < 20) {
                assertThat(answer(kind, seed, form, "check").select("main b")).isEmpty();
            }
            seed++;
        }
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void theUnansweredPageRendersWithoutTheKey(String kind) throws Exception {
        int seed = 0;
        for (Given given : givens(kind, SEEDS).toList()) {
            Document page = html(
                    mvc.perform(get("/practice/" + kind + "?seed=" + seed++)).andExpect(status().isOk()));
            Element sheet = page.selectFirst(".sheet");
            assertThat(sheet.text()).doesNotContain("??", "{0}", "{1}");
            assertThat(sheet.select(".part [name]")).isNotEmpty();
            assertThat(sheet.select("[checked], .step, .part .correct, .part .wrong, .lit"))
                    .isEmpty();
            for (Part part : given.pose().parts()) {
                for (String field : part.fields()) {
                    assertThat(sheet.getElementsByAttributeValue("name", field)
                                    .select(":not([type=radio]):not([type=checkbox]):not(option):not(select)"))
                            .allSatisfy(input -> assertThat(input.val()).isBlank());
                    String written = part.readJson(part.key()).get(field);
                    if (written.length() > 12
                            && !given.json().toString().contains(written)
                            && part instanceof LinePart) {
                        assertThat(page.html()).doesNotContain(written);
                    }
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void marksHintsAndTheWorkedSolutionRender(String kind) throws Exception {
        int seed = 0;
        for (Given given : givens(kind, 3).toList()) {
            Problem problem = given.pose();
            assertThat(answer(kind, seed, Map.of(), "solution").select(".steps > li"))
                    .hasSameSizeAs(problem.steps())
                    .isNotEmpty();
            if (!needsAPerson(problem)) {
                assertThat(answer(kind, seed, key(problem).fields(), "check")
                                .select("#result")
                                .text())
                        .startsWith("100%");
                assertThat(answer(kind, seed, Map.of(), "hint").select("#hint")).hasSize(1);
            }
            for (ExposedMistake exposed : problem.exposedMistakes()) {
                assertThat(answer(kind, seed, making(exposed, problem).fields(), "check")
                                .select(".advice"))
                        .isNotEmpty();
            }
            seed++;
        }
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void everyDifficultyAndListedOptionCanBeSet(String name) {
        Kind kind = Kinds.named(name);
        List<Map<String, String>> queries = new ArrayList<>();
        Arrays.stream(Difficulty.values()).forEach(level -> queries.add(Map.of("difficulty", level.toString())));
        PracticeProblem.of(kind, 0, Map.of())
                .settings()
                .forEach(practiceSetting -> practiceSetting
                        .options()
                        .forEach(option -> queries.add(Map.of(practiceSetting.name(), option))));
        for (Map<String, String> query : queries) {
            Problem problem = PracticeProblem.of(kind, 1, query).pose();
            assertThat(problem.mark(key(problem)).isPerfect()).as("%s", query).isNotEqualTo(needsAPerson(problem));
            assertThat(problem.steps())
                    .allSatisfy(step -> assertThat(step.text().inEnglish()).isNotBlank());
        }
        assertThat(kind.params())
                .allSatisfy(
                        param -> assertThat(kind.describe(param).inEnglish()).isNotBlank());
    }

    private Document answer(String kind, int seed, Map<String, String> form, String action) throws Exception {
        var request = post("/practice/" + kind + "?seed=" + seed).param("_do", action);
        form.forEach(request::param);
        return html(mvc.perform(request).andExpect(status().isOk()));
    }
}
