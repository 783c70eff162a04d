package org.tracesheet.roster.lms;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.stereotype.Component;

/** What class lists have told us of a course’s LMS, kept so that grades can find their way back. */
@Component
public class LmsRecordRepository {

    private final JdbcTemplate jdbc;

    LmsRecordRepository(JdbcTemplate jdbc) {
        this.jdbc = jdbc;
    }

    /** By enrolment id. A student who is not here has {@link LmsKeys#NONE}. */
    public Map<Long, LmsKeys> keys(long courseId) {
        Map<Long, LmsKeys> keys = new HashMap<>();
        RowCallbackHandler collect = row -> {
            String source = row.getString("source");
            Lms lms = source == null ? null : Lms.valueOf(source);
            keys.put(
                    row.getLong("enrolment_id"),
                    new LmsKeys(lms, row.getString("canvas_id"), row.getString("username")));
        };
        jdbc.query(
                "select k.* from lms_key k join enrolment e on e.id = k.enrolment_id where e.course_id = ?",
                collect,
                courseId);
        return keys;
    }

    public List<LmsColumn> columns(long courseId) {
        return jdbc.query(
                "select * from lms_column where course_id = ? order by id",
                (row, n) -> new LmsColumn(
                        Lms.valueOf(row.getString("lms")),
                        row.getString("heading"),
                        row.getString("title"),
                        row.getBigDecimal("maximum")),
                courseId);
    }

    public void replaceKeys(Map<Long, LmsKeys> keys) {
        int batch = 500;
        jdbc.batchUpdate(
                "delete from lms_key where enrolment_id = ?",
                keys.keySet(),
                batch,
                (delete, id) -> delete.setLong(1, id));
        jdbc.batchUpdate(
                "insert into lms_key (enrolment_id, source, canvas_id, username) values (?, ?, ?, ?)",
                keys.entrySet(),
                batch,
                (insert, entry) -> {
                    Lms source = entry.getValue().source();
                    insert.setLong(1, entry.getKey());
                    insert.setString(2, source == null ? null : source.name());
                    insert.setString(3, entry.getValue().canvasId());
                    insert.setString(4, entry.getValue().username());
                });
    }

    /** A list with no grade columns says nothing about them, so the known ones stay. */
    public void replaceColumns(long courseId, List<LmsColumn> columns) {
        if (columns.isEmpty()) {
            return;
        }
        String lms = columns.get(0).lms().name();
        jdbc.update("delete from lms_column where course_id = ? and lms = ?", courseId, lms);
        for (LmsColumn column : columns) {
            jdbc.update(
                    "insert into lms_column (course_id, lms, heading, title, maximum) values (?, ?, ?, ?, ?)",
                    courseId,
                    lms,
                    column.heading(),
                    column.title(),
                    column.maximum());
        }
    }
}
