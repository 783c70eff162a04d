package org.tracesheet.kind.understanding;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.tracesheet.exercise.Difficulty;
import org.tracesheet.exercise.Given;
import org.tracesheet.exercise.Problem;
import org.tracesheet.exercise.Recipe;
import org.tracesheet.exercise.figure.Figure;
import org.tracesheet.exercise.marking.Mark;
import org.tracesheet.exercise.marking.Part;
import org.tracesheet.exercise.notation.Json;
import org.tracesheet.exercise.shape.Choice;
import org.tracesheet.exercise.shape.grid.GridFigure;
import org.tracesheet.kind.FixedProblem;
import org.tracesheet.kind.Kinds;
import tools.jackson.databind.JsonNode;

class UnderstandingKindsTest {

    private static final String CHOICE = "'prompt':'Which?','options':['red','green','blue','grey'],'correct':%s";

    private static List<Integer> table(String word) {
        return IntStream.rangeClosed(1, word.length())
                .mapToObj(n -> IntStream.range(0, n)
                        .filter(k -> word.regionMatches(0, word, n - k, k))
                        .max()
                        .orElseThrow())
                .toList();
    }

    private static List<Integer> periods(String word) {
        return IntStream.rangeClosed(1, word.length())
                .filter(p -> word.startsWith(word.substring(p)))
                .boxed()
                .toList();
    }

    private static int distance(String from, String to) {
        if (from.isEmpty() || to.isEmpty()) {
            return from.length() + to.length();
        }
        int paired = distance(from.substring(1), to.substring(1)) + (from.charAt(0) == to.charAt(0) ? 0 : 1);
        return Math.min(paired, 1 + Math.min(distance(from.substring(1), to), distance(from, to.substring(1))));
    }

    private static int comparisons(String text) {
        return IntStream.rangeClosed(0, text.length() - 3)
                .map(shift -> text.startsWith("ab", shift) ? 3 : text.startsWith("a", shift) ? 2 : 1)
                .sum();
    }

    /** Sets every goal that some word achieves, and tries every word on it. */
    private static void acceptsJustTheWordsThatAchieveIt(
            String givens, List<String> words, Function<String, Object> result) {
        Map<String, Object> results = words.stream().collect(Collectors.toMap(word -> word, result));
        for (Object goal : Set.copyOf(results.values())) {
            FixedProblem asked = FixedProblem.of("construct", givens, goal);
            assertThat(result.apply(asked.key("word").get(0))).isEqualTo(goal);
            results.forEach((word, own) -> assertThat(asked.accepts("'word':'%s'", word))
                    .as("%s for %s", word, goal)
                    .isEqualTo(own.equals(goal)));
        }
    }

    @Test
    void aConstructedWordIsRightJustWhenItAchievesTheGoal() {
        List<String> words = FixedProblem.words("abc", 5, 5);
        acceptsJustTheWordsThatAchieveIt("'table':%s", words, UnderstandingKindsTest::table);
        acceptsJustTheWordsThatAchieveIt("'periods':%s", words, UnderstandingKindsTest::periods);
        acceptsJustTheWordsThatAchieveIt(
                "'pattern':'aba','length':5,'comparisons':%s", words, UnderstandingKindsTest::comparisons);
        acceptsJustTheWordsThatAchieveIt(
                "'source':'abca','distance':%s",
                FixedProblem.words("abc", 4, 4).stream()
                        .filter(word -> distance("abca", word) % 4 > 0)
                        .toList(),
                word -> distance("abca", word));
    }

    @Test
    void theSlipIsTheOnlyWrongCellOfTheTableShown() {
        List<JsonNode> kinds = Kinds.named("spot-the-error")
                .params()
                .get(0)
                .valueSchema()
                .get("enum")
                .valueStream()
                .toList();
        assertThat(kinds)
                .extracting(JsonNode::asString)
                .contains("prefix-function", "levenshtein", "dfa-table", "z-values");
        for (JsonNode kind : kinds) {
            Recipe recipe =
                    Recipe.read(Kinds.named("spot-the-error"), FixedProblem.object("'of':%s", kind), Difficulty.NORMAL);
            for (int seed = 0; seed < 10; seed++) {
                Given given = recipe.generate(seed);
                List<Figure> figures = given.pose().figures();
                GridFigure shown = (GridFigure) figures.get(figures.size() - 1);
                Problem original = Given.read(
                                Kinds.named(kind.asString()), given.json().get("problem"))
                        .pose();
                Part grid = original.part(shown.grid().name());
                List<Mark> marks = original.mark(shown.values()).of(grid).marks();
                assertThat(marks).as("%s", given).containsOnlyOnce(Mark.WRONG);
                assertThat(Json.NODES.numberNode(shown.grid()
                                .solved()
                                .at(
                                        marks.indexOf(Mark.WRONG)
                                                / shown.grid().layout().columns(),
                                        marks.indexOf(Mark.WRONG)
                                                % shown.grid().layout().columns())))
                        .isEqualTo(given.pose().key().get("value"));
            }
        }
    }

    @Test
    void aCellIsNamedAsTheTableNumbersItAndItsValueIsCarried() {
        FixedProblem asked =
                FixedProblem.of("spot-the-error", "'problem':{'pattern':'ababab','index-base':1},'slip':[0,3,0]");
        assertThat(asked.accepts("'cell':4,'value':2")).isTrue();
        assertThat(asked.marks("value", "'cell':5,'value':3")).containsExactly("carried");
    }

    @Test
    void theCoursesConventionReachesTheTableShown() {
        JsonNode givens = FixedProblem.object("'convention':'mp-next','with':{'pattern':'abab'}");
        Given given = Recipe.read(Kinds.named("spot-the-error"), givens, Difficulty.NORMAL)
                .generate(1);
        assertThat(given.json().get("problem"))
                .isEqualTo(FixedProblem.object("'pattern':'abab','convention':'mp-next','index-base':0"));
    }

    @Test
    void studentsSeeDifferentOrdersButGiveTheSameJson() {
        Recipe recipe = Recipe.read(Kinds.named("choice"), FixedProblem.object(CHOICE, "[3,'red']"), Difficulty.NORMAL);
        List<Problem> problems = LongStream.range(0, 300)
                .mapToObj(seed -> recipe.generate(seed).pose())
                .toList();
        assertThat(problems.stream()
                        .map(problem -> ((Choice) problem.part("choice")).options())
                        .distinct())
                .hasSize(24);
        assertThat(problems).allMatch(problem -> problem.key().equals(FixedProblem.object("'choice':['red','blue']")));
        assertThat(problems).allMatch(problem -> new FixedProblem(problem).accepts("'choice':['blue','red']"));
        assertThat(problems.stream()
                        .map(problem -> new FixedProblem(problem)
                                .grade("'choice':['red','grey']")
                                .json()
                                .toString())
                        .distinct())
                .hasSize(1);
    }

    @Test
    void anAuthorCanKeepTheOrder() {
        assertThat(Recipe.read(
                                Kinds.named("choice"),
                                FixedProblem.object(CHOICE + ",'shuffle':false", 1),
                                Difficulty.NORMAL)
                        .isFixed())
                .isTrue();
    }

    @Test
    void aWrongTickCancelsARightOneAndTickingEverythingEarnsNothing() {
        FixedProblem asked = FixedProblem.of("choice", CHOICE, "[1,2,3]");
        assertThat(asked.grade("'choice':['red','green','grey']").score()).isEqualByComparingTo("0.3333");
        assertThat(asked.grade("'choice':['red','green','blue','grey']").score())
                .isZero();
    }
}
