package org.tracesheet.attempt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.put;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.springframework.http.MediaType;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.test.web.servlet.ResultActions;
import org.springframework.test.web.servlet.request.MockHttpServletRequestBuilder;
import org.tracesheet.ServerTest;
import org.tracesheet.attempt.answering.DeadlineScheduler;
import org.tracesheet.attempt.report.GradedSubmission;
import org.tracesheet.attempt.report.GradedSubmissionRepository;
import org.tracesheet.attempt.rules.RecordedScore;
import org.tracesheet.course.Course;
import org.tracesheet.course.Role;
import org.tracesheet.course.publishing.LiveWorksheet;
import org.tracesheet.exercise.Problem;

/** A course with one worksheet, and a student who works it through its pages. The clock starts at 09:00 on 1 March. */
public abstract class AttemptServerTest extends ServerTest {

    public static final String FIXED = "questions: [{kind: prefix-function, pattern: abacabab}]";
    public static final String GENERATED = "questions: [prefix-function]";
    public static final String ESSAY = "questions: [{kind: free-text, prompt: Why is KMP linear?, points: 4}]";

    public Course course;
    public Person student;
    public LiveWorksheet live;
    public String path;

    @BeforeEach
    void enrolAStudent() {
        course = course();
        student = enrol(course, Role.STUDENT);
        path = "/courses/" + course.slug() + "/worksheets/kmp";
    }

    public void publish(String... lines) {
        live = worksheet(course, "kmp", "title: KMP search\n" + String.join("\n", lines));
    }

    /** A question's form in one tab. */
    public final class Tab {
        public final Document page;
        public final Map<String, String> fields = new LinkedHashMap<>();
        final Person person;
        public final String action;

        public Tab(Person person, int number) throws Exception {
            this.person = person;
            action = path + "/questions/" + number;
            page = page(action, person);
            assertThat(page.select("#answer")).as(page.text()).hasSize(1);
            page.select("#answer input[name], #answer textarea")
                    .forEach(input -> fields.put(input.attr("name"), input.val()));
            fields.remove("_csrf");
        }

        public long handoutId() {
            return Long.parseLong(fields.get("_handout"));
        }

        public String statement() {
            return page.select(".statement").text();
        }

        public Tab right() {
            Problem problem = bean(SittingRepository.class)
                    .get(Handout.class, handoutId())
                    .problem();
            fields.putAll(problem.readJson(problem.key()).fields());
            return this;
        }

        /** Right but for the last cell. */
        public Tab slip(String text) {
            return right().type(text);
        }

        /** Types into the last field. */
        public Tab type(String text) {
            fields.put(lastField(), text);
            return this;
        }

        public String typed() {
            return fields.get(lastField());
        }

        private String lastField() {
            return page.select(".sheet input, .sheet textarea").last().attr("name");
        }

        public MockHttpServletRequestBuilder request(String suffix) {
            MockHttpServletRequestBuilder request = post(action + suffix);
            fields.forEach(request::param);
            return request;
        }

        public ResultActions send() throws Exception {
            return mvc.perform(request("").with(as(person)));
        }

        /** Gives the page that follows. */
        public Document submit() throws Exception {
            return page(next(send()), person);
        }

        public ResultActions autosave(Duration typedAgo) throws Exception {
            fields.put("_stamp", String.valueOf(clock.instant().minus(typedAgo).toEpochMilli()));
            return mvc.perform(
                    request("/draft").header("X-Requested-With", "fetch").with(as(person)));
        }

        public void autosave() throws Exception {
            clock.advance(Duration.ofSeconds(1));
            autosave(Duration.ZERO).andExpect(status().isNoContent());
        }
    }

    public Tab open(int number) throws Exception {
        return new Tab(student, number);
    }

    public Document worksheetPage() throws Exception {
        return page(path, student);
    }

    public ResultActions visit(String address) throws Exception {
        return mvc.perform(get(address).with(as(student)));
    }

    public ResultActions press(String action) throws Exception {
        return mvc.perform(post(path + action).with(as(student)));
    }

    public ResultActions api(String suffix, String json) throws Exception {
        return mvc.perform(put("/api" + path + suffix)
                .contentType(MediaType.APPLICATION_JSON)
                .content(json)
                .with(bearer(ADMIN_TOKEN)));
    }

    public void extend(String json) throws Exception {
        api("/extensions/" + student.enrolmentId(), json).andExpect(status().isOk());
    }

    public void release(boolean released) throws Exception {
        api("/control", "{\"released\": " + released + "}").andExpect(status().isOk());
    }

    public static String next(ResultActions answer) throws Exception {
        return answer.andExpect(status().is3xxRedirection())
                .andReturn()
                .getResponse()
                .getRedirectedUrl();
    }

    public static boolean showsCellMarks(Document page) {
        return !page.select(".sheet .correct, .sheet .wrong, .feedback").isEmpty();
    }

    /** As a gradebook reads it, such as {@code SCORED 1.5/2}. */
    public String recorded() {
        bean(DeadlineScheduler.class).catchUp(course.id());
        return bean(JdbcClient.class)
                .sql("select state, points, out_of from sitting where enrolment_id = ? and counts")
                .param(student.enrolmentId())
                .query(RecordedScore.class)
                .optional()
                .map(SampleSitting::describe)
                .orElse("nothing");
    }

    /** The graded ones, oldest first. */
    public List<GradedSubmission> submissions() {
        List<Long> ids = bean(JdbcClient.class)
                .sql("""
                        select s.id from submission s join question_result r on r.id = s.result_id
                        join sitting t on t.id = r.sitting_id where t.worksheet_id = ?""")
                .param(live.id())
                .query(Long.class)
                .list();
        return ids.stream()
                .sorted()
                .flatMap(id -> bean(GradedSubmissionRepository.class).find(id).stream())
                .toList();
    }

    /** Runs the same thing on eight threads, released at one instant. */
    public static <T> List<T> together(Callable<T> work) throws Exception {
        ExecutorService threads = Executors.newFixedThreadPool(8);
        CyclicBarrier start = new CyclicBarrier(8);
        Callable<T> waiting = () -> {
            start.await();
            return work.call();
        };
        try {
            List<T> results = new ArrayList<>();
            for (Future<T> result : threads.invokeAll(Collections.nCopies(8, waiting))) {
                results.add(result.get());
            }
            return results;
        } finally {
            threads.shutdown();
        }
    }
}
