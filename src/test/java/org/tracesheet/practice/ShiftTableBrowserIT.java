package org.tracesheet.practice;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;
import org.tracesheet.Browser;
import org.tracesheet.ServerTest;
import org.tracesheet.algorithm.Trace;
import org.tracesheet.exercise.Problem;
import org.tracesheet.exercise.marking.RawAnswer;
import org.tracesheet.exercise.shape.trace.ShiftTablePart;
import org.tracesheet.kind.Kinds;

/** The shift table in a real browser: by pointer, by keyboard and without scripts. */
@Tag("h2-only")
class ShiftTableBrowserIT extends ServerTest {

    private static Problem problem(String kind) {
        return PracticeProblem.of(Kinds.named(kind), 1, Map.of()).pose();
    }

    private static List<Trace.Row> key(String kind) {
        return ((ShiftTablePart) problem(kind).part("compared")).table().key().rows();
    }

    private Browser open(String kind) {
        return Browser.at(port).open("/practice/" + kind + "?seed=1");
    }

    private static WebElement slot(Browser browser, int row, int position) {
        return browser.all(".editable tbody tr:nth-child(%d) .slot".formatted(row + 1))
                .get(position);
    }

    private static long rowsInSight(Browser browser) {
        return browser.all(".editable td.shifts").stream()
                .filter(WebElement::isDisplayed)
                .count();
    }

    private static String valueOf(Browser browser, String field) {
        return browser.all("[name='" + field + "']").get(0).getDomProperty("value");
    }

    @Test
    void aRunIsEnteredByPressingAndRowsAppearOneAtATime() {
        Browser browser = open("boyer-moore-trace").assertAccessible();
        List<Trace.Row> rows = key("boyer-moore-trace");
        for (int row = 0; row < rows.size(); row++) {
            assertThat(rowsInSight(browser)).isEqualTo(row + 1);
            slot(browser, row, rows.get(row).shift()).click();
            for (int position : rows.get(row).positions()) {
                slot(browser, row, position).click();
            }
        }
        browser.assertAccessible().screenshot("shift-table");
        browser.all("button.primary").get(0).submit();
        browser.await("the marks", () -> !browser.all("#result").isEmpty());

        assertThat(browser.all(".shift-table td.correct")).hasSize(2 * rows.size());
        assertThat(browser.all(".shift-table .circled")).hasSize(new Trace(rows).comparisons());
    }

    @Test
    void keysCircleAStretchAndARowCanBeDraggedOverMovedAndRemoved() {
        Browser browser = open("naive-trace");
        browser.type("Row 1, shift", "2").press(Keys.TAB).press(Keys.TAB).press(Keys.SPACE);
        assertThat(valueOf(browser, "compared.0")).isEqualTo("2");
        browser.press(Keys.ARROW_RIGHT).press(Keys.ARROW_RIGHT).press(Keys.chord(Keys.SHIFT, Keys.ARROW_RIGHT));
        assertThat(valueOf(browser, "compared.0")).isEqualTo("2, 4–5");

        browser.press(Keys.ARROW_DOWN).press("3");
        new Actions(browser.driver())
                .clickAndHold(slot(browser, 1, 3))
                .moveToElement(slot(browser, 1, 4))
                .moveToElement(slot(browser, 1, 5))
                .release()
                .perform();
        slot(browser, 1, 1).click();
        assertThat(valueOf(browser, "compared.1")).isEqualTo("1–3");

        browser.all(".remove").get(0).click();
        assertThat(List.of(valueOf(browser, "shifts.0"), valueOf(browser, "compared.0"), valueOf(browser, "shifts.1")))
                .containsExactly("1", "1–3", "");
        assertThat(rowsInSight(browser)).isEqualTo(2);
        browser.assertNoErrors();
    }

    @Test
    void withoutScriptsOnAPhoneAMistakeIsTypedAndNamed() {
        Browser browser = Browser.at(port).scripts(false).phone().open("/practice/kmp-trace?seed=1");
        RawAnswer faulty = problem("kmp-trace")
                .part("compared")
                .exposedMistakes()
                .get(0)
                .answer()
                .get();
        for (int row = 0; !faulty.get("shifts." + row).isEmpty(); row++) {
            assertThat(rowsInSight(browser)).isEqualTo(row + 1);
            browser.type("Row %d, shift".formatted(row + 1), faulty.get("shifts." + row))
                    .type("Row %d, positions compared".formatted(row + 1), faulty.get("compared." + row));
        }
        browser.press(Keys.ENTER).sees("compare from the start of the pattern after each move");
        browser.assertAccessible().screenshot("shift-table-marked-phone");
    }

    @Test
    void theWorkedSolutionPlacesOneRowAfterAnother() {
        Browser browser = open("kmp-trace").dark();
        browser.all("[value=solution]").get(0).click();
        browser.sees("Worked solution");
        int first = problem("kmp-trace").part("table").steps().size();
        for (int step = 0; step < first + 2; step++) {
            browser.click("Next");
        }
        assertThat(browser.all(".solution .shifts:not(.unrevealed)")).hasSize(2);
        assertThat(browser.all(".solution .compared:not(.unrevealed)")).hasSize(1);
        browser.assertAccessible().screenshot("shift-table-solution");
    }
}
