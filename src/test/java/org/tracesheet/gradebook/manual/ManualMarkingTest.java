package org.tracesheet.gradebook.manual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.put;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.test.web.servlet.ResultActions;
import org.tracesheet.course.Enrolment;
import org.tracesheet.course.Role;
import org.tracesheet.gradebook.GradebookServerTest;

class ManualMarkingTest extends GradebookServerTest {

    private Person assistant;
    private Person ann;

    @BeforeEach
    void handIn() throws Exception {
        worksheet(course, "borders", BORDERS);
        assistant = enrol(course, Role.ASSISTANT, "Sample Assistant");
        ann = student("Ann Sample");
        write(ann, "First answer");
    }

    @Test
    void anAssistantMarksByRubricAndTheStudentReadsTheComment() throws Exception {
        mark(assistant, next(assistant, 0), "{'met':[1,2],'comment':'Well <i>put</i>.'}")
                .andExpect(status().isOk());

        assertThat(csv("")).contains("Ann Sample,6,6");
        assertThat(page(site + "/worksheets/borders/questions/2", ann).text()).contains("Well <i>put</i>.");
        assertThat(read("/marking")).isEmpty();
        assertThat(read("/gradebook/log").at("/items/0/author").asString()).isEqualTo("Sample Assistant");
    }

    @Test
    void anAssistantCannotOverrideOrRegrade() throws Exception {
        send(
                        post(api + "/gradebook/students/" + ann.enrolmentId() + "/borders"),
                        assistant,
                        "{'action':'excuse','reason':'R'}")
                .andExpect(status().isForbidden());
        send(post(api + "/worksheets/borders/regrades"), assistant, "{'version':1,'reason':'R'}")
                .andExpect(status().isForbidden());
    }

    @Test
    void thirdsOfARubricAddUpToWholePoints() throws Exception {
        long id = next(teacher, 0);
        mark(teacher, id, "{'met':[2]}").andExpect(status().isOk());
        assertThat(csv("")).contains("Ann Sample,4,4");
        mark(teacher, id, "{'revision':1,'met':[1]}").andExpect(status().isOk());
        assertThat(csv("")).contains("Ann Sample,2,2");
    }

    @Test
    void aPercentageReplacesTheRubricsSum() throws Exception {
        long id = next(teacher, 0);
        mark(teacher, id, "{'percent':101}").andExpect(status().is(422));
        mark(teacher, id, "{'met':[3]}").andExpect(status().is(422));
        mark(teacher, id, "{'met':[1],'percent':75}").andExpect(status().isOk());

        assertThat(csv("")).contains("Ann Sample,4.5,4.5");
    }

    @Test
    void markersGetDifferentAnswersUntilOneWalksAway() throws Exception {
        write(student("Ben Sample"), "Second answer");
        long first = next(assistant, 0);
        long second = next(teacher, 0);
        assertThat(second).isNotEqualTo(first);

        mark(teacher, second, "{}").andExpect(status().isOk());
        claim(teacher, second).andExpect(status().isNoContent());
        clock.advance(ManualMarkingService.CLAIM_LIFETIME.plusSeconds(1));
        assertThat(next(teacher, second)).isEqualTo(first);
    }

    @Test
    void aSkippedAnswerComesRoundAgain() throws Exception {
        write(student("Ben Sample"), "Second answer");
        long first = next(teacher, 0);
        long second = next(teacher, first);

        assertThat(second).isGreaterThan(first);
        assertThat(next(teacher, second)).isEqualTo(first);
    }

    @Test
    void nobodyReplacesAMarkThatTheyHaveNotSeen() throws Exception {
        long id = next(assistant, 0);
        mark(assistant, id, "{'met':[1,2]}").andExpect(status().isOk());
        mark(assistant, id, "{'met':[1,2]}").andExpect(status().isOk()); // a double click

        Document again = html(mvc.perform(post(site + "/marking/" + id)
                        .param("revision", "0")
                        .param("comment", "Mine")
                        .with(as(teacher)))
                .andExpect(status().isConflict()));
        assertThat(again.text()).contains("Sample Assistant gave this answer 100%.");
        assertThat(again.select("#comment").text()).isEqualTo("Mine");
        assertThat(csv("")).contains("Ann Sample,6,6");
        assertThat(read("/gradebook/log").get("count").asInt()).isOne();

        mark(teacher, id, "{'revision':" + again.select("[name=revision]").val() + "}")
                .andExpect(status().isOk());
        assertThat(csv("")).contains("Ann Sample,0,0");
    }

    @Test
    void ofMarksSavedAtOnceOnlyOneIsTaken() throws Exception {
        long id = next(teacher, 0);
        List<Callable<Integer>> markers = IntStream.range(0, 6)
                .<Callable<Integer>>mapToObj(n -> () -> mark(teacher, id, "{'percent':" + n + "}")
                        .andReturn()
                        .getResponse()
                        .getStatus())
                .toList();
        ExecutorService threads = Executors.newFixedThreadPool(markers.size());
        List<Integer> statuses = new ArrayList<>();
        for (Future<Integer> status : threads.invokeAll(markers)) {
            statuses.add(status.get());
        }
        threads.shutdown();

        assertThat(statuses).containsExactlyInAnyOrder(200, 409, 409, 409, 409, 409);
    }

    @Test
    void anExcusedAnswerLeavesTheQueue() throws Exception {
        assertThat(read("/marking").at("/0/waiting").asInt()).isOne();
        excuse(ann, "borders", "");
        assertThat(read("/marking")).isEmpty();
    }

    @Test
    void theQueueLeavesOutDroppedStudentsAndThoseWhoBecameStaff() throws Exception {
        Person ben = student("Ben Sample");
        write(ben, "Second answer");
        changeSeat(ann, Enrolment::drop);
        assertThat(read("/marking").at("/0/waiting").asInt()).isOne();
        assertThat(json(claim(teacher, 0)).at("/submission/seat").asLong()).isEqualTo(ben.enrolmentId());

        changeSeat(ben, seat -> seat.changeRole(Role.ASSISTANT));
        assertThat(read("/marking")).isEmpty();
        claim(teacher, 0).andExpect(status().isNoContent());
    }

    private ResultActions claim(Person marker, long after) throws Exception {
        return mvc.perform(post(api + "/marking/next?worksheet=borders&question=why&after=" + after)
                .with(as(marker)));
    }

    private long next(Person marker, long after) throws Exception {
        return json(claim(marker, after)).at("/submission/id").asLong();
    }

    private ResultActions mark(Person marker, long id, String json) throws Exception {
        return send(put(api + "/marking/" + id), marker, json);
    }
}
