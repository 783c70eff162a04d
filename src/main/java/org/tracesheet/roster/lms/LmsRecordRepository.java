package org.tracesheet.roster.lms;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.springframework.jdbc.core.DataClassRowMapper;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.stereotype.Repository;

/** Stores the student keys and grade columns that came with an LMS’s class list, for exporting grades back to it. */
@Repository
public class LmsRecordRepository {

    private final JdbcTemplate jdbc;

    LmsRecordRepository(JdbcTemplate jdbc) {
        this.jdbc = jdbc;
    }

    /** By seat. A student who is not in the map has {@link LmsKeys#NONE}. */
    public Map<Long, LmsKeys> findKeys(List<Long> seats) {
        Map<Long, LmsKeys> keys = new HashMap<>();
        RowCallbackHandler collect = row -> {
            Lms source = row.getString(2) == null ? null : Lms.valueOf(row.getString(2));
            keys.put(row.getLong(1), new LmsKeys(source, row.getString(3), row.getString(4)));
        };
        String sql = "select enrolment_id, source, canvas_id, username from lms_key where enrolment_id = any(?)";
        jdbc.query(sql, collect, (Object) seats.toArray(Long[]::new));
        return keys;
    }

    public List<LmsColumn> findColumns(long courseId) {
        String sql = "select lms, heading, title, maximum from lms_column where course_id = ? order by id";
        return jdbc.query(sql, new DataClassRowMapper<>(LmsColumn.class), courseId);
    }

    public void replaceKeys(Map<Long, LmsKeys> keysBySeat) {
        List<Object[]> seats = new ArrayList<>();
        List<Object[]> rows = new ArrayList<>();
        keysBySeat.forEach((seat, keys) -> {
            seats.add(new Object[] {seat});
            rows.add(new Object[] {seat, Objects.toString(keys.source(), null), keys.canvasId(), keys.username()});
        });
        jdbc.batchUpdate("delete from lms_key where enrolment_id = ?", seats);
        jdbc.batchUpdate("insert into lms_key (enrolment_id, source, canvas_id, username) values (?, ?, ?, ?)", rows);
    }

    /** A list with no grade columns says nothing about them, so the known ones stay. */
    public void replaceColumns(long courseId, List<LmsColumn> columns) {
        if (columns.isEmpty()) {
            return;
        }
        String lms = columns.get(0).lms().name();
        jdbc.update("delete from lms_column where course_id = ? and lms = ?", courseId, lms);
        String sql = "insert into lms_column (course_id, lms, heading, title, maximum) values (?, ?, ?, ?, ?)";
        columns.forEach(column -> jdbc.update(sql, courseId, lms, column.heading(), column.title(), column.maximum()));
    }
}
