package org.tracesheet.gradebook;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.tracesheet.Browser;
import org.tracesheet.course.Role;

/** The three tabs in a real browser, with a simulated class. */
@Tag("h2-only")
class GradebookBrowserIT extends GradebookServerTest {

    private static final String HOMEWORK = """
            title: Matching by borders
            questions:
              - {kind: prefix-function, points: 3}
              - {kind: dfa-states, points: 2}
              - {kind: levenshtein, points: 5}
            """;

    @Test
    void everyPageIsAccessibleAtBothWidths() throws Exception {
        Person first = simulateClass();
        String own = "/gradebook/students/" + first.enrolmentId();
        long essay = read(own + "/borders").at("/questions/1/submissions/0/id").asLong();
        long matrix =
                read(own + "/matching").at("/questions/2/submissions/0/id").asLong();
        Map<String, String> pages = new LinkedHashMap<>();
        pages.put("table", "/gradebook");
        pages.put("questions", "/gradebook?worksheet=matching&sort=-total");
        pages.put("student", own);
        pages.put("paper", own + "/matching");
        pages.put("submission", "/gradebook/submissions/" + matrix);
        pages.put("piles", "/marking");
        pages.put("mark", "/marking/" + essay + "?queue=true");
        pages.put("regrade", "/gradebook/regrade/matching?preview=true");
        pages.put("log", "/gradebook/log");
        pages.put("export", "/gradebook/export");
        pages.put("download", "/gradebook/export/check?format=canvas");
        pages.put("insight", "/insight?worksheet=matching");
        pages.put(
                "mistake",
                page(site + "/insight?worksheet=matching", teacher)
                        .select(".mistakes a")
                        .attr("href")
                        .substring(site.length()));

        Browser browser = browserOf(teacher, site + "/gradebook");
        pages.forEach((name, path) -> {
            browser.desktop()
                    .light()
                    .open(site + path)
                    .sees("Sample course")
                    .screenshot("grades-" + name)
                    .assertAccessible();
            browser.phone().dark().screenshot("grades-" + name + "-phone").assertAccessible();
        });
    }

    @Test
    void freeTextIsMarkedFromTheKeyboard() throws Exception {
        worksheet(course, "borders", BORDERS);
        for (String name : List.of("Ann", "Ben", "Cy")) {
            write(student(name), "The answer of " + name);
        }

        browserOf(enrol(course, Role.ASSISTANT), site + "/marking")
                .click("Mark 3 answers")
                .sees("The answer of Ann")
                .sees("Keys:")
                .press("s")
                .sees("The answer of Ben")
                .sees("Keys:")
                .press("a")
                .press(Keys.ENTER)
                .sees("The answer of Cy")
                .sees("You gave the last answer 100%.")
                .sees("Keys:")
                .press("2")
                .press("c")
                .press("See 1 again")
                .press(Keys.chord(Keys.CONTROL, Keys.ENTER))
                .sees("The answer of Ann")
                .sees("Keys:")
                .press("p")
                .press("50", Keys.ENTER)
                .sees("No free text waits for a marker.");

        assertThat(csv("")).contains("Ann,3,3", "Ben,6,6", "Cy,4,4");
    }

    @Test
    void overridesRegradesAndExportsNeedNoScripts(@TempDir Path downloads) throws Exception {
        worksheet(course, "quiz", QUIZ);
        submit(student("Ann Sample"), "quiz", 1, SampleAnswers.table(0, 0, 1, 0, 1, 2, 0, 1));
        worksheet(course, "quiz", "carry-credit: 0%\n" + QUIZ);

        Path file = browserOf(teacher, site)
                .scripts(false)
                .open(site + "/gradebook?worksheet=quiz")
                .click("Regrade")
                .click("Preview the regrade")
                .sees("Scores that fall: 1.")
                .type("Reason", "As announced")
                .click("Apply the regrade")
                .sees("It changed one student’s score.")
                .click("Undo")
                .sees("The regrade is undone.")
                .click("Gradebook")
                .click("Ann Sample")
                .click("Quiz")
                .type("Points", "8.5")
                .type("Reason", "Oral check")
                .click("Save the change")
                .sees("Now: 8.5 of 10.")
                .click("Gradebook")
                .click("Export to Excel or an LMS")
                .choose("Decimal mark", "Comma: 7,5")
                .click("Continue")
                .download("Download " + course.slug() + "-grades.csv", downloads);

        assertThat(Files.readString(file)).endsWith(";8,5;8,5\r\n");
    }

    private Person simulateClass() throws Exception {
        worksheet(course, "borders", BORDERS);
        worksheet(course, "matching", HOMEWORK);
        worksheet(course, "quiz", QUIZ);
        Random random = new Random(5);
        List<Person> students = new ArrayList<>();
        for (String name : "Ada Bo Chidi Dana Émile Farid Gus Hana Ivo Jun Kira Lars Mei Nia Omar Priya".split(" ")) {
            Person student = student(name + " Sample", "Lab " + (1 + students.size() % 2));
            double skill = students.isEmpty() ? 0 : random.nextDouble();
            for (int number = 1; number <= 3; number++) {
                submit(
                        student,
                        "matching",
                        number,
                        problem -> random.nextDouble() < skill
                                ? SampleAnswers.right(problem)
                                : SampleAnswers.mistaken(problem, random.nextInt(2)));
            }
            students.add(student);
        }
        for (Person student : students.subList(0, 3)) {
            submit(student, "borders", 1, SampleAnswers::right);
            write(
                    student,
                    "After a mismatch we know the symbols just read: they are a prefix of the pattern.\n\nSo we slide to its longest border and go on from the same place in the text.");
        }
        excuse(students.get(4), "quiz", "");
        override(students.get(0), "matching", "dfa-states", "1.5");
        override(students.get(5), "quiz", "", 8);
        worksheet(course, "matching", "carry-credit: 50%\n" + HOMEWORK);
        return students.get(0);
    }
}
