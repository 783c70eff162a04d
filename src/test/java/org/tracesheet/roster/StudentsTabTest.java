package org.tracesheet.roster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.patch;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.jsonPath;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;

import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.springframework.http.MediaType;
import org.springframework.test.web.servlet.ResultActions;
import org.tracesheet.course.Role;
import org.tracesheet.roster.importing.PackedUpload;

class StudentsTabTest extends RosterServerTest {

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
}
