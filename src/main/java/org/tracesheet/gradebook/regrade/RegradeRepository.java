package org.tracesheet.gradebook.regrade;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.time.Clock;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.support.GeneratedKeyHolder;
import org.springframework.jdbc.support.KeyHolder;
import org.springframework.stereotype.Component;
import org.tracesheet.attempt.report.GradedSubmission;
import org.tracesheet.attempt.rules.MarkingResult;
import org.tracesheet.course.Member;
import org.tracesheet.exercise.Given;
import org.tracesheet.exercise.notation.Json;
import org.tracesheet.gradebook.insight.CommonMistakeService;

/** The regrades of each worksheet, with the markings and keys that they replaced. */
@Component
class RegradeRepository {

    /** @param submissions how many markings it replaced */
    @JsonTypeName("Entry")
    record PastRegrade(long id, Instant made, String author, String reason, int submissions, boolean undone) {}

    /** @param given as JSON; null if the key stayed */
    record ReplacedMarking(
            long seat,
            long submission,
            MarkingResult marking,
            @Nullable String given) {

        MarkingRevision restoring(GradedSubmission answer) {
            return new MarkingRevision(
                    answer,
                    marking,
                    given == null ? null : Given.read(answer.given().kind(), Json.parse(given)));
        }
    }

    private final JdbcClient jdbc;
    private final Clock clock;

    RegradeRepository(JdbcClient jdbc, Clock clock) {
        this.jdbc = jdbc;
        this.clock = clock;
    }

    /** Newest first. One that changed nothing is not listed. */
    List<PastRegrade> of(long worksheetId) {
        return jdbc.sql("""
                        select g.id, g.made, coalesce(a.name, ''), g.reason, count(*), g.undone from regrade g
                        join replaced_marking m on m.regrade_id = g.id left join account a on a.id = g.author_id
                        where g.worksheet_id = ? group by g.id, g.made, a.name, g.reason, g.undone order by g.id desc""")
                .param(worksheetId)
                .query((row, n) -> new PastRegrade(
                        row.getLong(1),
                        row.getObject(2, OffsetDateTime.class).toInstant(),
                        row.getString(3),
                        row.getString(4),
                        row.getInt(5),
                        row.getBoolean(6)))
                .list();
    }

    /** Regrades are undone from the newest back, since each replaced what the one before it left. */
    static Optional<PastRegrade> undoable(List<PastRegrade> newestFirst) {
        return newestFirst.stream().filter(pastRegrade -> !pastRegrade.undone()).findFirst();
    }

    long begin(Member author, long worksheetId, String reason) {
        KeyHolder key = new GeneratedKeyHolder();
        jdbc.sql("insert into regrade (worksheet_id, author_id, made, reason, undone) values (?, ?, ?, ?, false)")
                .params(worksheetId, author.viewer().id(), clock.instant().atOffset(ZoneOffset.UTC), reason)
                .update(key, "id");
        return Objects.requireNonNull(key.getKey()).longValue();
    }

    void keep(long regrade, MarkingRevision undoing) {
        MarkingResult old = undoing.marking();
        Given given = undoing.given();
        jdbc.sql("""
                        insert into replaced_marking (regrade_id, submission_id, mistakes, carry_credit, score, given)
                        values (?, ?, ?, ?, ?, ?)""")
                .params(regrade, undoing.answer().id(), String.join(" ", old.mistakes()), old.carryCredit())
                .param(old.score())
                .param(given == null ? null : given.json().toString())
                .update();
    }

    List<ReplacedMarking> replaced(long regrade) {
        return jdbc.sql("""
                        select t.enrolment_id, m.* from replaced_marking m join submission s on s.id = m.submission_id
                        join question_result r on r.id = s.result_id join sitting t on t.id = r.sitting_id
                        where m.regrade_id = ?""")
                .param(regrade)
                .query((row, n) -> new ReplacedMarking(
                        row.getLong("enrolment_id"),
                        row.getLong("submission_id"),
                        new MarkingResult(
                                row.getBigDecimal("score"),
                                CommonMistakeService.names(row.getString("mistakes")),
                                row.getBigDecimal("carry_credit"),
                                false,
                                ""),
                        row.getString("given")))
                .list();
    }

    void markUndone(long regrade) {
        jdbc.sql("update regrade set undone = true where id = ?").param(regrade).update();
    }
}
