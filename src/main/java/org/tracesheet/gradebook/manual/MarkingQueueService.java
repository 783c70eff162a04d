package org.tracesheet.gradebook.manual;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.time.Clock;
import java.time.Duration;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.tracesheet.course.Member;
import org.tracesheet.course.publishing.LiveWorksheet;
import org.tracesheet.gradebook.GradebookScope;

/** The free text that waits for a person. It gives each marker an answer that no other is looking at. */
@Component
class MarkingQueueService {

    /** How long an answer is kept for a marker who has walked away from it. */
    static final Duration CLAIM = Duration.ofMinutes(10);

    /** The answers to one question. */
    @JsonTypeName("Pile")
    record WaitingQuestion(String worksheet, String title, String question, int waiting) {}

    /** An overridden or excused answer no longer waits. */
    private static final String WAITING = """
             from sitting t %s join question_result r on r.sitting_id = t.id
            where t.worksheet_id = ? and t.state = 'WAITING' and r.state = 'WAITING' and r.place > 0
            """.formatted(GradebookScope.BY_THE_CLASS);

    private final GradebookScope scope;
    private final JdbcClient jdbc;
    private final Clock clock;

    MarkingQueueService(GradebookScope scope, JdbcClient jdbc, Clock clock) {
        this.scope = scope;
        this.jdbc = jdbc;
        this.clock = clock;
    }

    List<WaitingQuestion> piles(long courseId) {
        return scope.worksheets(courseId).stream()
                .flatMap(live -> piles(live).stream())
                .toList();
    }

    int waiting(LiveWorksheet live, String question) {
        return piles(live).stream()
                .filter(waitingQuestion -> waitingQuestion.question().equals(question))
                .mapToInt(WaitingQuestion::waiting)
                .sum();
    }

    /** Gives up the marker’s last answer, and claims the first after {@code after} that is free, going round. */
    Optional<Long> next(Member marker, String worksheet, String question, long after) {
        LiveWorksheet live = scope.worksheet(marker.courseId(), worksheet);
        jdbc.sql("delete from marking_claim where marker_id = ? or expires < ?")
                .params(marker.enrolmentId(), clock.instant().atOffset(ZoneOffset.UTC))
                .update();
        List<Long> free = jdbc.sql("select r.counted_id" + WAITING + """
                        and r.question_id = ? and not exists (select 1 from marking_claim where submission_id = r.counted_id)
                        order by case when r.counted_id > ? then 0 else 1 end, r.counted_id""")
                .params(live.id(), question, after)
                .query((row, n) -> row.getLong(1))
                .list();
        for (long submission : free) {
            if (claim(marker, submission)) {
                return Optional.of(submission);
            }
        }
        return Optional.empty();
    }

    private boolean claim(Member marker, long submission) {
        try {
            jdbc.sql("insert into marking_claim (submission_id, marker_id, expires) values (?, ?, ?)")
                    .params(
                            submission,
                            marker.enrolmentId(),
                            clock.instant().plus(CLAIM).atOffset(ZoneOffset.UTC))
                    .update();
            return true;
        } catch (DuplicateKeyException anotherMarkerWasFirst) {
            return false;
        }
    }

    private List<WaitingQuestion> piles(LiveWorksheet live) {
        return jdbc.sql("select r.question_id, count(*)" + WAITING
                        + "group by r.question_id order by min(r.place), r.question_id")
                .param(live.id())
                .query((row, n) ->
                        new WaitingQuestion(live.slug(), live.sheet().title(), row.getString(1), row.getInt(2)))
                .list();
    }
}
