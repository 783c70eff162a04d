package org.tracesheet.course.publishing;

import static java.util.stream.Collectors.toMap;

import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.tracesheet.worksheet.Worksheet;

/** The worksheets and their versions, unparsed. Its finders include those that are withdrawn or unreadable. */
@Repository
public class WorksheetRepository {

    record WorksheetRow(long id, String slug, long versionId, int version, boolean inFolder, boolean withdrawn) {

        LiveWorksheet with(Worksheet sheet) {
            return new LiveWorksheet(id, slug, versionId, version, sheet, inFolder, withdrawn);
        }
    }

    /** The YAML of a version, and of the course settings that it was read with. */
    record VersionSource(String slug, String source, String settings) {}

    record VersionRow(
            long id, int number, Instant made, @Nullable Long author) {}

    private static final String LIVE = """
            select w.id, w.slug, v.id, w.live_version, w.in_folder, w.withdrawn
            from worksheet w join worksheet_version v on v.worksheet_id = w.id and v.number = w.live_version
            """;

    private final JdbcClient jdbc;
    private final Clock clock;

    WorksheetRepository(JdbcClient jdbc, Clock clock) {
        this.jdbc = jdbc;
        this.clock = clock;
    }

    /** The slug of each worksheet of these courses, by worksheet id. */
    public Map<Long, String> findSlugs(Collection<Long> courseIds) {
        return select("w.course_id = any(?)", (Object) courseIds.toArray(Long[]::new))
                .collect(toMap(WorksheetRow::id, WorksheetRow::slug));
    }

    /** The live version's number, by worksheet id, for each worksheet on the server that has been edited. */
    public Map<Long, Integer> findEditedVersions() {
        return select("w.live_version <> 1").collect(toMap(WorksheetRow::id, WorksheetRow::version));
    }

    /** Locks by an update, because PostgreSQL's "for update" would also block every new sitting's foreign key. */
    public void lock(long id) {
        update("update worksheet set withdrawn = withdrawn where id = ?", id);
    }

    Stream<WorksheetRow> findAll(long courseId) {
        return select("w.course_id = ?", courseId);
    }

    Optional<WorksheetRow> find(long courseId, String slug) {
        return select("w.course_id = ? and w.slug = ?", courseId, slug).findFirst();
    }

    Optional<WorksheetRow> findById(long id) {
        return select("w.id = ?", id).findFirst();
    }

    VersionSource getSource(long versionId) {
        String sql = """
                select w.slug, v.source, v.settings from worksheet_version v
                join worksheet w on w.id = v.worksheet_id where v.id = ?""";
        return jdbc.sql(sql).param(versionId).query(VersionSource.class).single();
    }

    List<VersionRow> findVersions(long id) {
        String sql = """
                select id, number, made, author_id as author from worksheet_version
                where worksheet_id = ? order by number desc""";
        return jdbc.sql(sql).param(id).query(VersionRow.class).list();
    }

    /** A new worksheet has no version yet, and is not found until it has one. */
    void createOrRestore(long courseId, String slug, boolean inFolder) {
        String restore = "update worksheet set withdrawn = false, in_folder = ? where course_id = ? and slug = ?";
        if (update(restore, inFolder, courseId, slug) == 0) {
            update("""
                    insert into worksheet (course_id, slug, live_version, in_folder, withdrawn)
                    values (?, ?, 0, ?, false)""", courseId, slug, inFolder);
        }
    }

    void addVersion(long courseId, VersionSource version, @Nullable Long authorId) {
        String slug = version.slug();
        update("update worksheet set live_version = live_version + 1 where course_id = ? and slug = ?", courseId, slug);
        String insert = """
                insert into worksheet_version (worksheet_id, number, source, settings, made, author_id)
                select id, live_version, ?, ?, ?, cast(? as bigint) from worksheet where course_id = ? and slug = ?""";
        var made = clock.instant().atOffset(ZoneOffset.UTC);
        update(insert, version.source(), version.settings(), made, authorId, courseId, slug);
    }

    void withdraw(long courseId, String slug) {
        String sql = "update worksheet set withdrawn = true, in_folder = false where course_id = ? and slug = ?";
        update(sql, courseId, slug);
    }

    private Stream<WorksheetRow> select(String condition, Object... params) {
        RowMapper<WorksheetRow> mapper = (row, n) -> new WorksheetRow(
                row.getLong(1), row.getString(2), row.getLong(3), row.getInt(4), row.getBoolean(5), row.getBoolean(6));
        return jdbc.sql(LIVE + "where " + condition).params(params).query(mapper).list().stream();
    }

    private int update(String sql, @Nullable Object... params) {
        return jdbc.sql(sql).params(params).update();
    }
}
