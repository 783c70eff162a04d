package org.tracesheet.practice;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.interactions.PointerInput;
import org.tracesheet.Browser;
import org.tracesheet.ServerTest;
import org.tracesheet.exercise.shape.automaton.Automaton;
import org.tracesheet.kind.Kinds;
import tools.jackson.databind.JsonNode;

/** The automaton editor in a real browser: by pointer, by keyboard and without scripts. */
@Tag("h2-only")
class AutomatonBrowserIT extends ServerTest {

    /** Counts the pairs of labels and states in the editor's drawing that overlap. */
    private static final String OVERLAPS = """
            const boxes = [...document.querySelectorAll('.live .label text, .live .state circle:first-of-type')]
                .map(each => each.getBoundingClientRect());
            return boxes.flatMap((a, i) => boxes.slice(0, i).filter(b =>
                a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom)).length;
            """;

    private static Automaton automaton(String kind) {
        return (Automaton) PracticeProblem.of(Kinds.named(kind), 1, Map.of())
                .pose()
                .parts()
                .get(0);
    }

    private static WebElement state(Browser browser, int number) {
        return browser.all(".live [data-state='" + number + "']").get(0);
    }

    /** Waits until the server has laid out all that is drawn. */
    private static void awaitLayout(Browser browser) {
        browser.await("the layout", () -> browser.all(".arranging, .unrouted").isEmpty());
    }

    private static void check(Browser browser) {
        browser.all("button.primary").get(0).click();
        browser.await("the marks", () -> !browser.all("#result").isEmpty());
    }

    @Test
    void arcsAreDraggedPressedKeyedAndTyped() {
        Browser browser = Browser.at(port).open("/practice/dfa-diagram?seed=1").assertAccessible();
        int turn = 0;
        for (JsonNode arc : automaton("dfa-diagram").key()) {
            int from = arc.get(0).asInt();
            String symbol = arc.get(1).asString();
            int to = arc.get(2).asInt();
            switch (from == to ? 1 : turn++ % 4) {
                case 0 ->
                    new Actions(browser.click(symbol).driver())
                            .dragAndDrop(state(browser, from), state(browser, to))
                            .perform();
                case 1 -> {
                    state(browser.click(symbol), from).click();
                    state(browser, to).click();
                }
                case 2 -> {
                    state(browser, from).sendKeys(Keys.ENTER, symbol);
                    String arrow = (to > from ? Keys.ARROW_RIGHT : Keys.ARROW_LEFT).toString();
                    new Actions(browser.driver())
                            .sendKeys(arrow.repeat(Math.abs(to - from)), Keys.ENTER)
                            .perform();
                }
                default -> browser.all(".typed-arc").get(0).sendKeys(from + " " + symbol + " " + to, Keys.ENTER);
            }
            browser.sees("State %d goes to state %d on %s.".formatted(from, to, symbol));
            awaitLayout(browser);
        }
        browser.assertAccessible().screenshot("automaton-editor");
        check(browser);
        browser.sees("100%");

        List<WebElement> labels = browser.all(".live .label");
        labels.get(labels.size() - 1).click();
        browser.all("button.primary").get(0).click();
        browser.sees("The shortest text on which your automaton goes wrong").sees("right states");
        browser.assertAccessible().screenshot("automaton-marked").phone().assertAccessible();
        browser.screenshot("automaton-marked-phone");
    }

    @Test
    void anArcIsTappedWithAFinger() {
        Browser browser = Browser.at(port).open("/practice/dfa-diagram?seed=1");
        new Actions(browser.driver())
                .setActivePointer(PointerInput.Kind.TOUCH, "finger")
                .click(state(browser, 1))
                .click(state(browser, 2))
                .perform();

        browser.sees("State 1 goes to state 2");
        awaitLayout(browser);
        assertThat(browser.all(".live .label")).hasSize(1);
    }

    @Test
    void withNoConnectionArcsAndStatesAreStillDrawnAndAreLaidOutOnceItIsBack() {
        Browser browser = Browser.at(port).open("/practice/dfa-diagram?seed=1");
        int added = automaton("dfa-diagram").states();
        browser.driver()
                .executeScript("window.realFetch = fetch; window.fetch = () => Promise.reject(new TypeError())");

        state(browser.click("Add a state"), added).click();
        state(browser, 1).click();
        browser.sees("State %d goes to state 1".formatted(added));
        browser.await(
                "the plain curve", () -> browser.all(".unrouted .label").get(0).isDisplayed());
        browser.screenshot("automaton-offline");

        browser.driver().executeScript("window.fetch = realFetch; dispatchEvent(new Event('online'))");
        awaitLayout(browser);
        assertThat(browser.all(".live .label")).hasSize(1);
        browser.assertNoErrors();
    }

    @Test
    void withoutScriptsTheTableIsTheWayIn() {
        Browser browser = Browser.at(port).scripts(false).phone().open("/practice/dfa-arcs?seed=1");
        for (JsonNode arc : automaton("dfa-arcs").key()) {
            browser.type(
                    "state %s on %s".formatted(arc.get(0), arc.get(1).asString()),
                    arc.get(2).toString());
        }
        check(browser);
        browser.sees("100%").assertAccessible().screenshot("automaton-plain-phone");
    }

    @Test
    void twelveStatesWithEveryArcDrawnStayLegible() {
        Browser browser = Browser.at(port).dark().open("/practice/dfa-diagram?seed=1");
        Random random = new Random(1);
        Automaton automaton = automaton("dfa-diagram");
        for (int state = automaton.states(); state < 12; state++) {
            browser.click("Add a state");
        }
        List<WebElement> cells = browser.all(".automaton td input");
        cells.forEach(cell -> cell.sendKeys(String.valueOf(1 + random.nextInt(11))));
        awaitLayout(browser);

        assertThat(browser.all(".live .state")).hasSize(12);
        assertThat(browser.all(".live .label")).hasSameSizeAs(cells);
        assertThat(browser.driver().executeScript(OVERLAPS)).isEqualTo(0L);
        browser.screenshot("automaton-crowded");
    }
}
