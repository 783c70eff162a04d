package org.tracesheet.attempt;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.annotation.Transactional;
import org.tracesheet.course.publishing.WorksheetRepository;

/**
 * Stores what changes for a whole class at once: a release, or an edit. Either only marks the sittings as outdated, in
 * one statement. {@code DeadlineScheduler} then brings each up to date, and so does its owner's next request.
 */
@Repository
public class WorksheetControlRepository {

    /** What staff have switched on for a worksheet. */
    public record Switches(
            boolean released,
            @JsonProperty("pauses-practice") boolean pausesPractice) {}

    private final JdbcClient jdbc;
    private final WorksheetRepository worksheets;

    WorksheetControlRepository(JdbcClient jdbc, WorksheetRepository worksheets) {
        this.jdbc = jdbc;
        this.worksheets = worksheets;
    }

    public Switches switches(long worksheetId) {
        return jdbc.sql("select released, pauses_practice from worksheet_control where worksheet_id = ?")
                .param(worksheetId)
                .query(Switches.class)
                .optional()
                .orElse(new Switches(false, false));
    }

    /** A null leaves that switch as it is. */
    @Transactional
    public void setSwitches(long worksheetId, @Nullable Boolean released, @Nullable Boolean pausesPractice) {
        lock(worksheetId);
        Switches old = switches(worksheetId);
        boolean release = released == null ? old.released() : released;
        boolean pause = pausesPractice == null ? old.pausesPractice() : pausesPractice;
        String sql = "update worksheet_control set released = ?, pauses_practice = ? where worksheet_id = ?";
        jdbc.sql(sql).params(release, pause, worksheetId).update();
        if (release != old.released()) {
            outdateSittings(worksheetId);
        }
    }

    /** By worksheet id, the live version of each that has an edit for which {@link #recordEdit} has not been called. */
    public Map<Long, Integer> findNewEdits() {
        Map<Long, Integer> versions = new HashMap<>(worksheets.findEditedVersions());
        jdbc.sql("select worksheet_id, version from worksheet_control").query(row -> {
            versions.remove(row.getLong(1), row.getInt(2));
        });
        return versions;
    }

    @Transactional
    public void recordEdit(long worksheetId, int version) {
        lock(worksheetId);
        String sql = "update worksheet_control set version = ? where worksheet_id = ?";
        jdbc.sql(sql).params(version, worksheetId).update();
        outdateSittings(worksheetId);
    }

    /** The ids of the exams that pause practice and that someone is sitting now. */
    public Set<Long> findPausingExams() {
        String sql = """
                select worksheet_id from worksheet_control c where c.pauses_practice and exists
                (select 1 from sitting s where s.worksheet_id = c.worksheet_id and s.running = true and s.counts)""";
        return jdbc.sql(sql).query((row, n) -> row.getLong(1)).set();
    }

    private void outdateSittings(long worksheetId) {
        jdbc.sql("update sitting set wakes = ? where worksheet_id = ?")
                .params(Instant.EPOCH.atOffset(ZoneOffset.UTC), worksheetId)
                .update();
    }

    /** Locks the worksheet's row, since its control row may not exist yet, and adds that if need be. */
    private void lock(long worksheetId) {
        worksheets.lock(worksheetId);
        String sql = """
                insert into worksheet_control (worksheet_id, version, released, pauses_practice)
                select cast(? as bigint), 1, false, false
                where not exists (select 1 from worksheet_control where worksheet_id = ?)""";
        jdbc.sql(sql).params(worksheetId, worksheetId).update();
    }
}
