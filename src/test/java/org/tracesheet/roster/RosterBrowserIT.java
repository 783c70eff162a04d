package org.tracesheet.roster;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tracesheet.Browser;

@Tag("h2-only")
class RosterBrowserIT extends RosterServerTest {

    @Test
    void anInstructorUploadsAnswersConfirmsAndHandsOutLinks(@TempDir Path folder, @TempDir Path downloads)
            throws Exception {
        load("", "0001,Ann Sample,ann@example.edu", "0002,Ben Sample,ben@example.edu");
        Path bad = Files.writeString(folder.resolve("bad.csv"), "id,name,email\n1,Ann,ann.example.edu\n,Ben,");
        Path good = Files.writeString(folder.resolve("good.csv"), """
                id;name;email;section
                0001;Ann Sample;ann@example.edu;Lab A
                0003;José Núñez Sample;jose@example.edu;Lab A
                0004;=Zoë <b>Sample;zoe@example.edu;Lab B
                Total: 3
                """, Charset.forName("windows-1252"));
        Browser browser = browserOf(teacher, tab).click("Upload a class list");

        look(browser.type("Class list", bad.toString()).click("Preview").sees("Line 3"), "refused");
        look(browser.type("Class list", good.toString()).click("Preview").sees("spelt right"), "question");
        browser.all("[value=cp1252]").get(0).click();
        look(browser.click("Continue").sees("2 new, 1 changed and 0 unchanged"), "preview");
        look(browser.click("Import, and drop one student").sees("=Zoë <b>Sample"), "students");
        assertThat(roster()).contains("0002|Ben Sample|dropped", "0003|José Núñez Sample|no-link");

        look(browser.click("Hand out sign-in links"), "links");
        assertThat(Files.readString(browser.download("Download as CSV", downloads)))
                .hasLineCount(3)
                .contains("0004,'=Zoë <b>Sample,zoe@example.edu,http");
        browser.all("[value=waiting]").get(0).click();
        look(browser.click("Print as slips"), "slips");
        assertThat(browser.all(".slips code")).hasSize(3);
        assertThat(browser.all(".slips li:first-child code span")).hasSize(11);
        browser.open(browser.all(".slips code").get(0).getText()).sees("Welcome, ");
    }

    @Test
    void anInstructorAddsEditsDropsAndRestoresOneStudentWithoutScripts() throws Exception {
        Browser browser = browserOf(teacher, tab).scripts(false).click("Add a student");

        browser.type("Name", "Ann Sample")
                .type("Email", teacher.email())
                .click("Add student")
                .sees("already has");
        browser.type("Email", "").type("Student ID", "007").click("Add student").click("Make a new link");
        look(browser, "student");
        browser.type("Sections", "B, A")
                .type("Extra-time factor", "1.5")
                .click("Save")
                .sees("Time × 1.5");
        assertThat(seats().get(0).sections()).containsExactly("A", "B");

        browser.click("Ann Sample").click("Drop from the course");
        assertThat(roster()).containsExactly("007|Ann Sample|dropped");
        browser.click("Bring back");
        assertThat(roster()).containsExactly("007|Ann Sample|no-link");
    }

    private static void look(Browser browser, String name) {
        browser.phone().dark().assertAccessible().screenshot("roster-" + name + "-phone");
        browser.desktop().light().assertAccessible().screenshot("roster-" + name);
    }
}
