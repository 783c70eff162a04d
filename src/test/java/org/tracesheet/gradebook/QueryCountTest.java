package org.tracesheet.gradebook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.AppenderBase;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.slf4j.LoggerFactory;
import org.springframework.jdbc.core.JdbcTemplate;

class QueryCountTest extends GradebookServerTest {

    /** Counts the statements that Hibernate and Spring log on this thread, where MockMvc runs the handlers. */
    private static final class Statements extends AppenderBase<ILoggingEvent> {

        private final Thread thread = Thread.currentThread();
        private int count;

        @Override
        protected void append(ILoggingEvent event) {
            if (Thread.currentThread() == thread
                    && event.getMessage().matches("(?is).*\\b(select|insert into|delete from)\\b.*")) {
                count++;
            }
        }
    }

    @Test
    void theNumberOfQueriesDoesNotGrowWithTheClass() throws Exception {
        worksheet(course, "borders", BORDERS);
        worksheet(course, "quiz", QUIZ);
        addStudents(2);
        Map<String, Integer> few = queries();
        addStudents(10);

        assertThat(queries()).isEqualTo(few);
        assertThat(few.values()).allSatisfy(count -> assertThat(count).isBetween(3, 20));
    }

    private void addStudents(int count) throws Exception {
        for (int i = 0; i < count; i++) {
            Person student = student("Sample", unique("Section "));
            submit(student, "borders", 1, problem -> SampleAnswers.mistaken(problem, 0));
            write(student, "Because.");
            override(student, "quiz", "table", i);
        }
    }

    private Map<String, Integer> queries() throws Exception {
        Map<String, Integer> counts = new TreeMap<>();
        for (String path : List.of(
                "/gradebook",
                "/gradebook?worksheet=borders&sort=total",
                "/gradebook/log",
                "/grades.csv",
                "/grades.csv?per=question",
                "/grades.csv?format=canvas",
                "/marking",
                "/insight")) {
            counts.put(path, queries(site + path));
        }
        return counts;
    }

    private int queries(String path) throws Exception {
        Statements statements = new Statements();
        statements.start();
        List<Logger> loggers = Stream.of("org.hibernate.SQL", JdbcTemplate.class.getName())
                .map(name -> (Logger) LoggerFactory.getLogger(name))
                .toList();
        for (Logger logger : loggers) {
            logger.setAdditive(false);
            logger.setLevel(Level.DEBUG);
            logger.addAppender(statements);
        }
        try {
            mvc.perform(get(path).with(as(teacher))).andExpect(status().isOk());
            return statements.count;
        } finally {
            for (Logger logger : loggers) {
                logger.detachAppender(statements);
                logger.setLevel(null);
                logger.setAdditive(true);
            }
        }
    }
}
