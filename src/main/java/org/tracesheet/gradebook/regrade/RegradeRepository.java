package org.tracesheet.gradebook.regrade;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.time.Clock;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.support.GeneratedKeyHolder;
import org.springframework.jdbc.support.KeyHolder;
import org.springframework.stereotype.Repository;
import org.tracesheet.account.AccountRepository;
import org.tracesheet.attempt.rules.MarkingResult;

/** Stores each regrade with the markings and keys that it replaced, so that it can be undone. */
@Repository
class RegradeRepository {

    /** @param submissions how many markings it replaced */
    @JsonTypeName("Entry")
    record PastRegrade(long id, Instant made, String author, String reason, int submissions, boolean undone) {}

    /** @param given as JSON; null if the key stayed */
    record ReplacedMarking(
            long submissionId,
            MarkingResult marking,
            @Nullable String given) {}

    private final JdbcClient jdbc;
    private final AccountRepository accounts;
    private final Clock clock;

    RegradeRepository(JdbcClient jdbc, AccountRepository accounts, Clock clock) {
        this.jdbc = jdbc;
        this.accounts = accounts;
        this.clock = clock;
    }

    /** Newest first. One that changed nothing is not listed. */
    List<PastRegrade> findAll(long worksheetId) {
        Map<Long, String> authors = accounts.findNames(jdbc.sql("select author_id from regrade where worksheet_id = ?")
                .param(worksheetId)
                .query(Long.class)
                .list());
        return jdbc.sql("""
                        select g.id, g.made, g.author_id, g.reason, count(*), g.undone
                        from regrade g join replaced_marking m on m.regrade_id = g.id where g.worksheet_id = ?
                        group by g.id, g.made, g.author_id, g.reason, g.undone order by g.id desc""")
                .param(worksheetId)
                .query((row, n) -> new PastRegrade(
                        row.getLong(1),
                        row.getObject(2, OffsetDateTime.class).toInstant(),
                        authors.getOrDefault(row.getObject(3, Long.class), ""),
                        row.getString(4),
                        row.getInt(5),
                        row.getBoolean(6)))
                .list();
    }

    /** Returns the new regrade’s id. */
    long add(long worksheetId, long authorId, String reason) {
        KeyHolder key = new GeneratedKeyHolder();
        jdbc.sql("insert into regrade (worksheet_id, author_id, made, reason, undone) values (?, ?, ?, ?, false)")
                .params(worksheetId, authorId, clock.instant().atOffset(ZoneOffset.UTC), reason)
                .update(key, "id");
        return Objects.requireNonNull(key.getKey()).longValue();
    }

    void addReplaced(long regradeId, ReplacedMarking replaced) {
        MarkingResult old = replaced.marking();
        jdbc.sql("""
                        insert into replaced_marking (regrade_id, submission_id, mistakes, carry_credit, score, given)
                        values (?, ?, ?, ?, ?, ?)""")
                .params(regradeId, replaced.submissionId(), String.join(" ", old.mistakes()), old.carryCredit())
                .param(old.score())
                .param(replaced.given())
                .update();
    }

    /** By submission id. */
    Map<Long, ReplacedMarking> findReplaced(long regradeId) {
        Map<Long, ReplacedMarking> found = new HashMap<>();
        RowCallbackHandler collect = row -> {
            List<String> mistakes = MarkingResult.parseMistakes(row.getString(2));
            MarkingResult old = new MarkingResult(row.getBigDecimal(3), mistakes, row.getBigDecimal(4), false, "");
            found.put(row.getLong(1), new ReplacedMarking(row.getLong(1), old, row.getString(5)));
        };
        String sql = "select submission_id, mistakes, score, carry_credit, given from replaced_marking";
        jdbc.sql(sql + " where regrade_id = ?").param(regradeId).query(collect);
        return found;
    }

    void markUndone(long regradeId) {
        jdbc.sql("update regrade set undone = true where id = ?")
                .param(regradeId)
                .update();
    }
}
