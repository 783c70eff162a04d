package org.tracesheet.authoring;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;
import org.tracesheet.Browser;
import org.tracesheet.ServerTest;
import org.tracesheet.course.Course;
import org.tracesheet.course.Role;
import org.tracesheet.course.publishing.WorksheetService;
import org.tracesheet.kind.Kinds;

/** The editor, the gallery and the print page in a real browser. */
@Tag("h2-only")
class AuthoringBrowserIT extends ServerTest {

    private static final String GOOD = "title: Week one\nquestions:\n  - kind: prefix-function\n    pattern: abacab\n";

    /** A4 is narrower than Letter: 182 mm between the margins, at 96 pixels to the inch. */
    private static final int PAPER_WIDTH = 688;

    private Course course;
    private Person instructor;
    private String editor;
    private String print;

    @BeforeEach
    void openACourse() {
        course = course();
        instructor = enrol(course, Role.INSTRUCTOR);
        editor = "/courses/" + course.slug() + "/editor";
        print = "/courses/" + course.slug() + "/worksheets/quiz/print";
    }

    @Test
    void anAuthorTypesMendsAndSaves() {
        Browser browser = browserOf(instructor, editor).type("Worksheet, in YAML", GOOD + "  - levenstein\n");
        browser.sees("Did you mean")
                .assertAccessible()
                .screenshot("editor-error")
                .click("Line 5");
        browser.press(Keys.END, Keys.BACK_SPACE.toString().repeat(4), "htein")
                .sees("No errors")
                .sees("2 questions");
        browser.field("With the key").click();
        browser.await(
                "the key", () -> browser.all("#shown .value").get(5).getText().equals("2") ? true : null);
        browser.click("Save").sees("Version 1 is live").screenshot("editor");
        browser.phone().dark().assertAccessible().screenshot("editor-phone");
        assertThat(bean(WorksheetService.class)
                        .find(course.id(), "week-one")
                        .orElseThrow()
                        .worksheet()
                        .size())
                .isEqualTo(2);
    }

    @Test
    void theEditorWorksWithoutScripts() {
        Browser browser = browserOf(instructor, editor).scripts(false).open(editor);
        browser.type("Worksheet, in YAML", GOOD).click("Update the preview").sees("One question");
        assertThat(bean(WorksheetService.class).findAll(course.id())).isEmpty();
        browser.click("Save").sees("Version 1 is live");
    }

    @Test
    void anExampleInTheGalleryCanBeTried() {
        Browser browser = Browser.at(port).open("/kinds").assertAccessible().screenshot("kinds");
        browser.open("/kinds/levenshtein")
                .screenshot("kind")
                .phone()
                .dark()
                .assertAccessible()
                .screenshot("kind-phone");
        browser.click("Check my answer").sees("0%");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void nothingOfAnyKindIsWiderThanThePaper(boolean key) {
        String everyKind = Kinds.all().stream()
                .map(kind -> "\n  - {kind: %s, difficulty: hard}".formatted(kind.name()))
                .collect(Collectors.joining());
        worksheet(course, "quiz", """
                title: Quiz
                questions:%s
                  - {kind: prefix-function, pattern: %s}
                  - {kind: dfa-states, pattern: abaababaabaab, text: %s}
                  - {kind: kmp-trace, pattern: abaab, text: %s}
                  - {kind: levenshtein, source: abc, target: %s}""".formatted(
                        everyKind, "ab".repeat(31) + "c", "aba".repeat(42), "abaa".repeat(13), "ca".repeat(20)));
        Browser browser = browserOf(enrol(course, Role.ASSISTANT), print + "?key=" + key);
        browser.driver().executeCdpCommand("Emulation.setEmulatedMedia", Map.of("media", "print"));
        Object tooWide = browser.driver().executeScript("""
                const paper = document.querySelector(".paper");
                paper.style.width = arguments[0] + "px";
                return [...paper.querySelectorAll(".question :not(svg *, .sr-only)")]
                    .filter(box => box.getBoundingClientRect().right > paper.getBoundingClientRect().right + 1)
                    .map(box => box.closest(".question").querySelector("h3").textContent)
                    .filter((title, i, all) => all.indexOf(title) === i);""", PAPER_WIDTH);
        browser.driver().executeCdpCommand("Emulation.setEmulatedMedia", Map.of("media", ""));
        assertThat(tooWide).isEqualTo(List.of());
    }

    @Test
    void thePrintPageIsAccessible() {
        worksheet(course, "quiz", "title: Quiz\nquestions: [prefix-function, levenshtein]");
        browserOf(enrol(course, Role.ASSISTANT), print)
                .type("Variants", "2")
                .click("Show the key")
                .sees("Key to variant 2")
                .assertAccessible()
                .screenshot("print")
                .phone()
                .assertAccessible();
    }
}
