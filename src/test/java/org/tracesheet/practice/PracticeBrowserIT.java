package org.tracesheet.practice;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.tracesheet.Browser;
import org.tracesheet.ServerTest;
import org.tracesheet.exercise.Problem;
import org.tracesheet.exercise.marking.ExposedMistake;
import org.tracesheet.exercise.marking.Part;
import org.tracesheet.exercise.marking.RawAnswer;
import org.tracesheet.exercise.shape.grid.Grid;
import org.tracesheet.kind.Kinds;
import tools.jackson.databind.JsonNode;

/** Practice as a visitor meets it, in a real browser. */
@Tag("h2-only")
class PracticeBrowserIT extends ServerTest {

    private static Problem problem(String kind, long seed) {
        return PracticeProblem.of(Kinds.named(kind), seed, Map.of()).pose();
    }

    private static WebElement input(Browser browser, String field) {
        return browser.all("input[name='" + field + "']").get(0);
    }

    private static String focused(Browser browser) {
        return browser.driver().switchTo().activeElement().getDomAttribute("name");
    }

    /** Types a part's answer as a quick student would: a value, Enter, the next value. */
    private static void type(Browser browser, Part part, RawAnswer answer) {
        input(browser, part.fields().get(0)).click();
        browser.press(part.fields().stream()
                .map(field -> answer.get(field) + Keys.ENTER)
                .collect(Collectors.joining()));
    }

    @ParameterizedTest
    @CsvSource({
        "prefix-function, reset-to-zero, start again from nothing",
        "dfa-table, mismatch-to-start, go back to state 0",
        "dfa-states, accepting-absorbs, stay in the accepting state",
        "find-shifts, skips-overlaps, from the end of each match",
        "levenshtein, diagonal-only, only ever look at the diagonal",
        "longest-common-substring, ones-only, write 1 for every match",
        "longest-common-subsequence, substring-rule, the rule for substrings"
    })
    void aMistakeIsExplainedAndCanBeTriedAgain(String kind, String mistake, String advice) {
        Problem problem = problem(kind, 3);
        ExposedMistake exposed = problem.exposedMistakes().stream()
                .filter(each -> each.mistake().equals(mistake))
                .findFirst()
                .orElseThrow();
        Browser browser = Browser.at(port).open("/practice/" + kind + "?seed=3");

        type(browser, problem.parts().get(0), exposed.answer().get());
        browser.click("Check").sees(advice).assertAccessible().screenshot("marked-" + kind);
        browser.phone()
                .dark()
                .click("Worked solution")
                .click("Next")
                .click("Next")
                .assertAccessible()
                .screenshot("solution-" + kind);

        browser.click("Check").click("Try another with the same trap");
        assertThat(browser.driver().getCurrentUrl()).contains("exposing=" + mistake);
    }

    @Test
    void keysMoveThroughAMatrixAndAPastedBlockFillsIt() {
        Problem problem = problem("levenshtein", 1);
        Browser browser = Browser.at(port)
                .open("/practice")
                .assertAccessible()
                .screenshot("practice")
                .click("Edit distance");
        browser.open("/practice/levenshtein?seed=1").assertAccessible();

        input(browser, "matrix.1.1").click();
        assertThat(focused(browser.press(Keys.ARROW_DOWN, Keys.ARROW_RIGHT))).isEqualTo("matrix.2.2");
        assertThat(focused(browser.press(Keys.TAB, Keys.ARROW_UP))).isEqualTo("matrix.1.3");
        assertThat(focused(browser.press(Keys.ARROW_UP, Keys.BACK_SPACE, Keys.ARROW_LEFT)))
                .isEqualTo("matrix.1.1");
        String block = problem.key()
                .get("matrix")
                .valueStream()
                .map(row -> row.valueStream().map(JsonNode::asString).collect(Collectors.joining("\t")))
                .collect(Collectors.joining("\r\n"));
        browser.driver().executeScript("""
                const clipboardData = new DataTransfer();
                clipboardData.setData("text", arguments[0]);
                document.activeElement.dispatchEvent(new ClipboardEvent("paste", {clipboardData, bubbles: true}));
                """, block);

        assertThat(browser.click("Check").all(".grid td.correct")).hasSize(49);
    }

    @Test
    void aSlipIsCarriedAndEveryMarkHasASignAndAName() {
        Problem problem = problem("levenshtein", 8);
        Grid matrix = (Grid) problem.part("matrix");
        RawAnswer slipped = matrix.withSlip(3, 3, matrix.solved().at(3, 3) - 1);
        Browser browser = Browser.at(port).open("/practice/levenshtein?seed=8");

        type(browser, matrix, slipped.with(RawAnswer.of("matrix.7.1", "1o")));
        browser.click("Check").sees("“1o” is not a whole number").assertAccessible();
        assertThat(browser.all(".grid td.correct")).isEmpty();
        input(browser, "matrix.7.1").clear();
        input(browser, "distance").sendKeys(slipped.get("matrix.7.7"));
        browser.click("Check").sees("It first went wrong at row 3").screenshot("carried");

        assertThat(browser.all(".grid td.wrong")).hasSize(1);
        Set<Object> signs = new HashSet<>();
        for (String mark : List.of("correct", "carried", "wrong", "blank")) {
            assertThat(browser.all("td." + mark + " input").get(0).getAccessibleName())
                    .endsWith(mark);
            signs.add(browser.driver()
                    .executeScript(
                            "return getComputedStyle(arguments[0], '::after').content",
                            browser.all("td." + mark).get(0)));
        }
        assertThat(signs).hasSize(4);
    }

    @Test
    void withoutScriptsTheFormStillWorksAndTheStepsAreAList() {
        Problem problem = problem("prefix-function", 5);
        Browser browser = Browser.at(port).scripts(false).phone().open("/practice/prefix-function?seed=5");

        problem.readJson(problem.key())
                .fields()
                .forEach((field, text) -> input(browser, field).sendKeys(text));
        browser.click("Check").sees("100%").click("Worked solution");

        assertThat(browser.all(".steps > li")).hasSize(12).allMatch(WebElement::isDisplayed);
    }

    @Test
    void aHintGivesTheNextStepAndNoMore() {
        Browser browser = Browser.at(port).open("/practice/prefix-function?seed=5");
        input(browser, "table.0").sendKeys("0");

        browser.click("Hint").sees("Hint for i = 1").assertAccessible();

        assertThat(browser.all(".step")).hasSize(1);
        assertThat(browser.all(".grid td.target input").get(0).getDomAttribute("name"))
                .isEqualTo("table.1");
        assertThat(input(browser, "table.0").getDomProperty("value")).isEqualTo("0");
    }

    @Test
    void stepByStepEachCellIsMarkedAsItIsEntered() {
        Browser browser =
                Browser.at(port).open("/practice/prefix-function?seed=5").click("Check each cell as I go");

        input(browser, "table.0").sendKeys("0", Keys.ENTER);
        browser.sees("Right.").press("7", Keys.ENTER).sees("Not quite").assertAccessible();

        assertThat(browser.all("td.correct")).hasSize(1);
        assertThat(browser.all("td.wrong")).hasSize(1);
    }

    @Test
    void theWorkedSolutionStepsForwardAndBackLightingTheState() {
        int[] states = ((Grid) problem("dfa-states", 2).part("states")).solved().row(0);
        Browser browser = Browser.at(port).open("/practice/dfa-states?seed=2").click("Worked solution");

        browser.click("Next").click("Next").click("Next").click("Back");

        assertThat(browser.all(".solution .state.lit"))
                .singleElement()
                .extracting(WebElement::getText)
                .isEqualTo("" + states[2]);
        assertThat(browser.all(".solution td .value").stream().filter(WebElement::isDisplayed))
                .hasSize(3);
        assertThat(browser.all(".steps > li").stream().filter(WebElement::isDisplayed))
                .hasSize(1);
    }
}
