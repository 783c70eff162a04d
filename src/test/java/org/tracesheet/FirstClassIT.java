package org.tracesheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.tracesheet.exercise.notation.Json;

/** The main job from end to end, in a real browser, on a server of its own that starts with an empty data folder. */
@ExtendWith(OutputCaptureExtension.class)
class FirstClassIT {

    private static final String PASSWORD = "borders of a word";
    private static final String COURSE = "/courses/string-algorithms";
    private static final String QUESTION = COURSE + "/worksheets/first-steps/questions/2";

    @TempDir
    Path folder;

    @Test
    void fromTheFirstRunToAFileOfGradesThatOutlivesARestart(CapturedOutput console) throws Exception {
        String submission;
        String marked;
        String grades;
        try (ConfigurableApplicationContext server = start()) {
            Browser browser = Browser.at(port(server));
            List<String> links =
                    setUpClass(browser, found("/setup/\\w+", console.getOut()).get(0));

            choosePassword(browser, links.get(1)).open(QUESTION);
            choosePassword(browser, links.get(0));
            signIn(browser, "00041207")
                    .click("String algorithms")
                    .click("First steps")
                    .open(QUESTION);
            assertThat(server.getBean(JdbcClient.class)
                            .sql("select count(distinct given) from handout")
                            .query(Integer.class)
                            .single())
                    .as("a problem each")
                    .isEqualTo(2);
            int cells = answerWithOneSlip(browser, server);
            assertThat(browser.all(".grid td.correct")).hasSize(cells - 1);
            assertThat(browser.all(".grid td.wrong")).hasSize(1);
            marked = browser.all(".sheet").get(0).getText();
            submission = URI.create(browser.driver().getCurrentUrl()).getPath();

            grades = grades(browser, "before");
            String points = found(
                            "(?m)(?<=,)1\\.\\d+$",
                            found("00041207,Ann Sample,ann@example.edu,.*", grades)
                                    .get(0))
                    .get(0);
            assertThat(grades).startsWith("\uFEFFid,name,email,").contains("00041315,Ben Sample,ben@example.edu,,");
            assertThat(browser.all("tbody .total").get(0).getText()).startsWith(points.substring(0, 3));
        }
        assertThat(folder.resolve("exercises/string-algorithms/first-steps.yaml"))
                .as("a worksheet saved beside the bundled ones joins them")
                .hasSameTextualContentAs(Path.of("exercises/string-algorithms/first-steps.yaml"));
        int printed = console.getOut().length();
        try (ConfigurableApplicationContext server = start()) {
            Browser browser = Browser.at(port(server));
            assertThat(console.getOut().substring(printed)).doesNotContain("/setup/");
            assertThat(signIn(browser, "ann@example.edu")
                            .open(submission)
                            .all(".sheet")
                            .get(0)
                            .getText())
                    .isEqualTo(marked);
            assertThat(grades(browser, "after")).isEqualTo(grades);
        }
    }

    /** With no exercises folder, the bundled course is unpacked. */
    private ConfigurableApplicationContext start() {
        return SpringApplication.run(new Class<?>[] {TracesheetApplication.class, FixedSecret.class}, new String[] {
            "--server.address=127.0.0.1",
            "--server.port=0",
            "--tracesheet.data=" + folder.resolve("data"),
            "--tracesheet.exercises=" + folder.resolve("exercises")
        });
    }

    private static int port(ConfigurableApplicationContext server) {
        return server.getEnvironment().getRequiredProperty("local.server.port", Integer.class);
    }

    /** Gives the students’ links. */
    private List<String> setUpClass(Browser browser, String firstRunLink) throws IOException {
        Path list = Files.writeString(folder.resolve("class.csv"), """
                id,name,email
                00041207,Ann Sample,ann@example.edu
                00041315,Ben Sample,ben@example.edu
                """);
        Path links = browser.open(firstRunLink)
                .type("Name", "Sample Teacher")
                .type("Email", "teacher@example.edu")
                .type("Password", PASSWORD)
                .click("Create account")
                .open(COURSE)
                .click("Students")
                .click("Upload a class list")
                .type("Class list", list.toString())
                .click("Preview")
                .click("Import")
                .open(COURSE + "/students/links")
                .download("Download as CSV", Files.createDirectory(folder.resolve("links")));
        return found("/welcome/[\\w-]+", Files.readString(links));
    }

    private static Browser choosePassword(Browser browser, String link) {
        return browser.forgetCookies()
                .open(link)
                .type("Choose a password", PASSWORD)
                .click("Save password")
                .sees("Sign out");
    }

    private static Browser signIn(Browser browser, String name) {
        return browser.forgetCookies()
                .open("/login")
                .type("Email or student ID", name)
                .type("Password", PASSWORD)
                .press(Keys.ENTER)
                .sees("Sign out");
    }

    /** Fills in the table of the problem on the page, its last cell wrongly, and says how many cells there were. */
    private static int answerWithOneSlip(Browser browser, ConfigurableApplicationContext server) {
        String given = server.getBean(JdbcClient.class)
                .sql("select given from handout where id = ?")
                .param(Long.parseLong(browser.all("[name=_handout]").get(0).getDomAttribute("value")))
                .query(String.class)
                .single();
        String pattern = Json.parse(given).get("pattern").asString();
        List<WebElement> cells = browser.all(".grid input");
        for (int i = 0; i < cells.size(); i++) {
            int length = pattern.length() - cells.size() + i + 1;
            int slip = length == pattern.length() ? 1 : 0;
            cells.get(i).sendKeys(String.valueOf(longestBorder(pattern.substring(0, length)) + slip));
        }
        browser.click("Submit").sees("Attempt 1 came in");
        return cells.size();
    }

    private static int longestBorder(String word) {
        return IntStream.range(0, word.length())
                .filter(length -> word.endsWith(word.substring(0, length)))
                .max()
                .orElseThrow();
    }

    private String grades(Browser browser, String saveIn) throws IOException {
        return Files.readString(signIn(browser, "teacher@example.edu")
                .open(COURSE)
                .click("Gradebook")
                .sees("2 students")
                .download("Download CSV", Files.createDirectory(folder.resolve(saveIn))));
    }

    private static List<String> found(String regex, String text) {
        List<String> matches = Pattern.compile(regex)
                .matcher(text)
                .results()
                .map(match -> match.group())
                .toList();
        assertThat(matches).as("%s in %s", regex, text).isNotEmpty();
        return matches;
    }
}
