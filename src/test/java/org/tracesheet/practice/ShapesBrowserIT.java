package org.tracesheet.practice;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.WebElement;
import org.tracesheet.Browser;
import org.tracesheet.ServerTest;
import org.tracesheet.exercise.Problem;
import org.tracesheet.exercise.marking.ExposedMistake;
import org.tracesheet.exercise.marking.RawAnswer;
import org.tracesheet.kind.Kinds;

/** Boxes, options and sequences, answered in a real browser. */
@Tag("h2-only")
class ShapesBrowserIT extends ServerTest {

    private static Problem problem(String kind) {
        return PracticeProblem.of(Kinds.named(kind), 1, Map.of()).pose();
    }

    /** Types into each box and presses the space bar on each option, as someone without a mouse would. */
    static void fill(Browser browser, RawAnswer answer) {
        for (WebElement input : browser.all(".sheet input")) {
            String text = answer.get(input.getDomAttribute("name"));
            if (input.getDomAttribute("type") == null && !text.isEmpty()) {
                input.sendKeys(text);
            } else if (text.equals(input.getDomAttribute("value"))) {
                input.sendKeys(" ");
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"substring-or-subsequence", "huffman", "lz77", "choice"})
    void theRightAnswerEarnsFullMarksOnAPhoneWithoutScripts(String kind) {
        Problem problem = problem(kind);
        Browser browser = Browser.at(port).phone().scripts(false).open("/practice/" + kind + "?seed=1");
        fill(browser, problem.readJson(problem.key()));
        assertThat(browser.click("Check").all("#result").get(0).getText()).startsWith("100%");
    }

    @ParameterizedTest
    @ValueSource(strings = {"substring-or-subsequence", "huffman", "lz77"})
    void aMistakeIsNamedOnAnAccessiblePage(String kind) {
        ExposedMistake exposed = problem(kind).exposedMistakes().get(0);
        Browser browser = Browser.at(port).phone().open("/practice/" + kind + "?seed=1");
        fill(browser, exposed.answer().get());
        browser.click("Check")
                .sees(Kinds.named(kind).say("mistake." + exposed.mistake()).inEnglish())
                .assertAccessible();
    }
}
