package org.tracesheet.roster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.patch;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.jsonPath;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.http.MediaType;
import org.springframework.test.web.servlet.ResultActions;
import org.tracesheet.Browser;
import org.tracesheet.course.Role;
import org.tracesheet.roster.importing.PackedUpload;

class StudentsTabTest extends RosterServerTest {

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

    @Test
    void someoneWhoArrivesAfterThePreviewIsNotDroppedUnseen() throws Exception {
        String packed = PackedUpload.pack("id,name\n1,Ann".getBytes(UTF_8));
        Document preview =
                html(mvc.perform(post(tab + "/import").param("packed", packed).with(as(teacher))));
        Person late = enrol(course, Role.STUDENT);

        Document again = html(mvc.perform(post(tab + "/import/confirm")
                .param("packed", packed)
                .param("drop", "true")
                .param("fingerprint", preview.select("[name=fingerprint]").val())
                .with(as(teacher))));

        assertThat(again.text()).contains("changed after that preview", late.name());
        assertThat(seats()).singleElement().matches(seat -> !seat.isDropped());
    }

    @Test
    void anEditByApiChangesOnlyWhatItNamesAndAllOrNothing() throws Exception {
        load("", "007,Ann Sample,ann@example.edu", "008,Ben Sample,");
        String ann = api + "/" + seats().get(0).id();

        edit(ann, "{\"extra-time\":1.25,\"sections\":[\"Lab\"]}")
                .andExpect(jsonPath("$.email").value("ann@example.edu"));
        edit(ann, "{\"name\":\"Other\",\"extra-time\":0.5}").andExpect(status().is(422));
        edit(ann, "{\"extratime\":2}").andExpect(status().is(422));
        edit(ann, "{\"id\":\"008\"}").andExpect(status().is(422));

        assertThat(page(tab + "?find=lab", teacher).select("tbody tr").text())
                .isEqualTo("Ann Sample 007 ann@example.edu Lab Has a link Time × 1.25");
    }

    private ResultActions edit(String path, String json) throws Exception {
        return mvc.perform(patch(path)
                .contentType(MediaType.APPLICATION_JSON)
                .content(json)
                .with(as(teacher)));
    }

    private static void look(Browser browser, String name) {
        browser.phone().dark().assertAccessible().screenshot("roster-" + name + "-phone");
        browser.desktop().light().assertAccessible().screenshot("roster-" + name);
    }
}
