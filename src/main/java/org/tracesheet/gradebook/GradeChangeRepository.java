package org.tracesheet.gradebook;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Reads who changed what, newest first. */
@Component
public class GradeChangeRepository {

    /**
     * @param author empty once their account is gone
     * @param question empty for the worksheet as a whole
     */
    @JsonTypeName("Entry")
    public record LoggedChange(
            Instant made,
            String author,
            GradeChangeService.GradeAction action,
            long seat,
            String student,
            String worksheet,
            String question,
            Grade before,
            Grade after,
            String reason) {}

    private static final String FROM = """
             from grade_change c join worksheet w on w.id = c.worksheet_id
            join enrolment e on e.id = c.enrolment_id left join account a on a.id = c.author_id
            where w.course_id = :course""";

    private final JdbcClient jdbc;

    GradeChangeRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** Of one student if {@code seat} is given, and of one worksheet if its name is not empty. */
    public Page<LoggedChange> page(long courseId, @Nullable Long seat, String worksheet, int page) {
        String from = FROM
                + (seat == null ? "" : " and c.enrolment_id = :seat")
                + (worksheet.isEmpty() ? "" : " and w.slug = :worksheet");
        Function<String, JdbcClient.StatementSpec> query = sql ->
                jdbc.sql(sql).param("course", courseId).param("seat", seat).param("worksheet", worksheet);
        int count = query.apply("select count(*)" + from).query(Integer.class).single();
        return Page.of(
                count,
                page,
                first -> query.apply("select c.*, w.slug, e.name as student, coalesce(a.name, '') as author" + from
                                + " order by c.id desc offset :first rows fetch first :size rows only")
                        .param("first", first)
                        .param("size", Page.SIZE)
                        .query((row, n) -> entry(row))
                        .list());
    }

    private static LoggedChange entry(ResultSet row) throws SQLException {
        return new LoggedChange(
                row.getObject("made", OffsetDateTime.class).toInstant(),
                row.getString("author"),
                GradeChangeService.GradeAction.valueOf(row.getString("action")),
                row.getLong("enrolment_id"),
                row.getString("student"),
                row.getString("slug"),
                row.getString("question_id"),
                cell(row, "old"),
                cell(row, "new"),
                row.getString("reason"));
    }

    private static Grade cell(ResultSet row, String age) throws SQLException {
        return new Grade(
                Grade.GradeState.valueOf(row.getString(age + "_state")),
                row.getBigDecimal(age + "_points"),
                row.getBigDecimal("out_of"),
                false);
    }
}
