package org.tracesheet.gradebook;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.tracesheet.account.AccountRepository;
import org.tracesheet.course.EnrolmentRepository;
import org.tracesheet.course.publishing.WorksheetRepository;
import org.tracesheet.gradebook.Grade.GradeState;
import org.tracesheet.gradebook.GradeChangeService.GradeAction;
import org.tracesheet.gradebook.GradeChangeService.GradeChange;
import org.tracesheet.gradebook.GradeChangeService.GradeKey;

/** The log of who changed which grade, and why. Rows are only ever added. */
@Repository
public class GradeChangeRepository {

    /** The author is empty once their account is gone, and the question is empty for a whole worksheet. */
    @JsonTypeName("Entry")
    public record LoggedChange(
            Instant made,
            String author,
            GradeAction action,
            long seat,
            String student,
            String worksheet,
            String question,
            Grade before,
            Grade after,
            String reason) {}

    /** A row of {@code grade_change}. */
    record StoredChange(
            Instant made,
            @Nullable Long authorId,
            GradeAction action,
            String reason,
            GradeKey key,
            GradeChange change) {}

    private final JdbcClient jdbc;
    private final WorksheetRepository worksheets;
    private final EnrolmentRepository enrolments;
    private final AccountRepository accounts;

    GradeChangeRepository(
            JdbcClient jdbc,
            WorksheetRepository worksheets,
            EnrolmentRepository enrolments,
            AccountRepository accounts) {
        this.jdbc = jdbc;
        this.worksheets = worksheets;
        this.enrolments = enrolments;
        this.accounts = accounts;
    }

    void add(StoredChange row) {
        GradeKey key = row.key();
        Grade after = row.change().after();
        jdbc.sql("""
                        insert into grade_change (worksheet_id, enrolment_id, question_id, made, action, reason,
                        old_state, new_state, out_of, old_points, new_points, author_id)
                        values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)""")
                .params(key.worksheetId(), key.seat(), key.question())
                .params(row.made().atOffset(ZoneOffset.UTC), row.action().name(), row.reason())
                .params(row.change().before().state().name(), after.state().name(), after.outOf())
                .param(row.change().before().points())
                .param(after.points())
                .param(row.authorId())
                .update();
    }

    /** Newest first. Of one student if {@code seat} is given, and of one worksheet if its slug is not empty. */
    public Page<LoggedChange> findPage(long courseId, @Nullable Long seat, String worksheet, int page) {
        Map<Long, String> slugs = worksheets.findSlugs(List.of(courseId));
        Long[] worksheetIds = slugs.keySet().stream()
                .filter(id -> worksheet.isEmpty() || worksheet.equals(slugs.get(id)))
                .toArray(Long[]::new);
        String from = " from grade_change where worksheet_id = any(?)" + (seat == null ? "" : " and enrolment_id = ?");
        List<Object> values = seat == null ? List.of((Object) worksheetIds) : List.of(worksheetIds, seat);
        int count = jdbc.sql("select count(*)" + from)
                .params(values)
                .query(Integer.class)
                .single();
        String sql = "select *" + from + " order by id desc offset ? rows fetch first ? rows only";
        return Page.of(count, page, offset -> {
            JdbcClient.StatementSpec query = jdbc.sql(sql).params(values).params(offset, Page.SIZE);
            return withNames(slugs, query.query((row, n) -> read(row)).list());
        });
    }

    private List<LoggedChange> withNames(Map<Long, String> slugs, List<StoredChange> rows) {
        Map<Long, String> authors =
                accounts.findNames(rows.stream().map(StoredChange::authorId).toList());
        Map<Long, String> students =
                enrolments.findNames(rows.stream().map(row -> row.key().seat()).toList());
        return rows.stream()
                .map(row -> new LoggedChange(
                        row.made(),
                        authors.getOrDefault(row.authorId(), ""),
                        row.action(),
                        row.key().seat(),
                        students.getOrDefault(row.key().seat(), ""),
                        slugs.getOrDefault(row.key().worksheetId(), ""),
                        row.key().question(),
                        row.change().before(),
                        row.change().after(),
                        row.reason()))
                .toList();
    }

    private static StoredChange read(ResultSet row) throws SQLException {
        return new StoredChange(
                row.getObject("made", OffsetDateTime.class).toInstant(),
                row.getObject("author_id", Long.class),
                GradeAction.valueOf(row.getString("action")),
                row.getString("reason"),
                new GradeKey(row.getLong("enrolment_id"), row.getLong("worksheet_id"), row.getString("question_id")),
                new GradeChange(grade(row, "old"), grade(row, "new")));
    }

    private static Grade grade(ResultSet row, String prefix) throws SQLException {
        GradeState state = GradeState.valueOf(row.getString(prefix + "_state"));
        return new Grade(state, row.getBigDecimal(prefix + "_points"), row.getBigDecimal("out_of"), false);
    }
}
