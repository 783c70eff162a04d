package org.tracesheet.attempt;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * What changes for a whole class at once: a release, or an edit. Either only wakes the sittings, in one statement; the
 * {@code DeadlineScheduler} then brings each up to date, and so does its owner's next request.
 */
@Component
public class WorksheetControlRepository {

    /** What staff have switched on for a worksheet. */
    public record Switches(
            boolean released,
            @JsonProperty("pauses-practice") boolean pausesPractice) {}

    private final JdbcClient jdbc;
    private final TransactionTemplate transaction;

    WorksheetControlRepository(JdbcClient jdbc, PlatformTransactionManager transactions) {
        this.jdbc = jdbc;
        this.transaction = new TransactionTemplate(transactions);
    }

    public Switches of(long worksheetId) {
        return jdbc.sql("select released, pauses_practice from worksheet_control where worksheet_id = ?")
                .param(worksheetId)
                .query((row, n) -> new Switches(row.getBoolean(1), row.getBoolean(2)))
                .optional()
                .orElse(new Switches(false, false));
    }

    public FeedbackPolicy disclosure(OpenSitting desk) {
        return new FeedbackPolicy(desk, () -> of(desk.place().live().id()).released());
    }

    /** A null leaves that switch as it is. */
    public void set(long worksheetId, @Nullable Boolean released, @Nullable Boolean pausesPractice) {
        underLock(worksheetId, () -> {
            Switches old = of(worksheetId);
            boolean release = released == null ? old.released() : released;
            jdbc.sql("update worksheet_control set released = ?, pauses_practice = ? where worksheet_id = ?")
                    .params(release, pausesPractice == null ? old.pausesPractice() : pausesPractice, worksheetId)
                    .update();
            if (release != old.released()) {
                wake(worksheetId);
            }
        });
    }

    /** Wakes the sittings of every worksheet that has been edited since the last call, by any node. */
    public void noticeEdits() {
        List<Long> edited = jdbc.sql("""
                        select w.id from worksheet w left join worksheet_control c on c.worksheet_id = w.id
                        where w.live_version <> coalesce(c.version, 1)""").query((row, n) -> row.getLong(1)).list();
        edited.forEach(id -> underLock(id, () -> {
            jdbc.sql("""
                            update worksheet_control set version = (select live_version from worksheet where id = ?)
                            where worksheet_id = ?""").params(id, id).update();
            wake(id);
        }));
    }

    /** How many students are sitting an exam just now. */
    public int running(long worksheetId) {
        return jdbc.sql("select count(*) from sitting where worksheet_id = ? and running = true and counts")
                .param(worksheetId)
                .query(Integer.class)
                .single();
    }

    /** Whether anyone is sitting an exam that switches public practice off. */
    public boolean isPracticePaused() {
        return !pausingCourses().isEmpty();
    }

    /** Whether such an exam is being sat in this course. */
    public boolean isPracticePaused(long courseId) {
        return pausingCourses().contains(courseId);
    }

    private Set<Long> pausingCourses() {
        return jdbc.sql("""
                        select (select course_id from worksheet where id = c.worksheet_id) from worksheet_control c
                        where c.pauses_practice and exists
                        (select 1 from sitting s where s.worksheet_id = c.worksheet_id and s.running = true and s.counts)""").query((row, n) -> row.getLong(1)).set();
    }

    private void wake(long worksheetId) {
        jdbc.sql("update sitting set wakes = ? where worksheet_id = ?")
                .params(Instant.EPOCH.atOffset(ZoneOffset.UTC), worksheetId)
                .update();
    }

    private void underLock(long worksheetId, Runnable change) {
        transaction.executeWithoutResult(status -> {
            // An update, since PostgreSQL's "for update" would also hold up every new sitting's foreign key.
            jdbc.sql("update worksheet set withdrawn = withdrawn where id = ?")
                    .param(worksheetId)
                    .update();
            jdbc.sql("""
                            insert into worksheet_control (worksheet_id, version, released, pauses_practice)
                            select id, 1, false, false from worksheet w where id = ?
                            and not exists (select 1 from worksheet_control where worksheet_id = w.id)""").param(worksheetId).update();
            change.run();
        });
    }
}
