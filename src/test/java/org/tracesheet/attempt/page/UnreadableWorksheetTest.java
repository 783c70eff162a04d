package org.tracesheet.attempt.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.delete;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.put;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;

import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.test.web.servlet.ResultActions;
import org.tracesheet.attempt.AttemptServerTest;
import org.tracesheet.course.Role;

/** An upgrade can leave a stored worksheet with errors. */
class UnreadableWorksheetTest extends AttemptServerTest {

    private Person teacher;
    private String site;

    @BeforeEach
    void spoilAWorksheetThatHasWork() throws Exception {
        teacher = enrol(course, Role.INSTRUCTOR);
        site = "/courses/" + course.slug();
        worksheet(course, "other", "title: Sound sheet\n" + GENERATED);
        publish(FIXED);
        open(1).right().submit();
        JdbcClient jdbc = bean(JdbcClient.class);
        jdbc.sql("""
                        insert into worksheet_version (worksheet_id, number, source, settings, made)
                        select worksheet_id, 2, ?, settings, made from worksheet_version where id = ?""")
                .params("title: KMP search\nquestions: [retired-kind]", live.versionId())
                .update();
        jdbc.sql("update worksheet set live_version = 2 where id = ?")
                .param(live.id())
                .update();
    }

    @Test
    void studentsGoOnWithTheRestAndSeeNothingOfItsText() throws Exception {
        assertThat(page("/", student).text()).contains("Sound sheet");
        assertThat(page(site, student).text()).contains("Sound sheet").doesNotContain("no longer be read");
        assertThat(html(visit(path).andExpect(status().isServiceUnavailable())).text())
                .contains("no longer be read")
                .doesNotContain("retired-kind");
    }

    @Test
    void staffAreToldAndGetNoFileWithAShortTotal() throws Exception {
        assertThat(page(site, teacher).text()).contains("“kmp” can no longer be read");
        assertThat(page(site + "/gradebook", teacher).text()).contains("“kmp” can no longer be read", "Sound sheet");
        grades("").andExpect(status().isUnprocessableContent());
        grades("?worksheet=other").andExpect(status().isOk());
    }

    @Test
    void mendingItBringsTheScoresBack() throws Exception {
        Document editor = page(path + "/edit", teacher);
        assertThat(editor.select("textarea").val()).contains("retired-kind");

        mvc.perform(put("/api" + path).content("title: KMP search\n" + FIXED).with(as(teacher)))
                .andExpect(status().isOk());
        assertThat(recorded()).isEqualTo("SCORED 1/1");
        grades("").andExpect(status().isOk());
    }

    @Test
    void itCanBeWithdrawnInstead() throws Exception {
        mvc.perform(delete("/api" + path).with(as(teacher))).andExpect(status().isNoContent());

        assertThat(page(site, teacher).text()).doesNotContain("no longer be read");
        grades("").andExpect(status().isOk());
    }

    private ResultActions grades(String query) throws Exception {
        return mvc.perform(get("/api" + site + "/grades.csv" + query).with(as(teacher)));
    }
}
