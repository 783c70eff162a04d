package org.tracesheet.course;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.tracesheet.worksheet.CourseSettings;
import org.tracesheet.worksheet.Worksheet;

/** Reads the stored worksheets. A version never changes, so each is parsed once. {@link Publisher} adds versions. */
@Component
public class Worksheets {

    /** One line of a worksheet's history; {@code author} is null for a file of the exercises folder. */
    public record Edit(
            long versionId,
            int version,
            Instant made,
            @Nullable String author) {}

    private record Row(long id, String slug, long versionId, int version, boolean inFolder, boolean withdrawn) {}

    private static final String LIVE = """
            select w.id, w.slug, v.id as version_id, w.live_version, w.in_folder, w.withdrawn
            from worksheet w join worksheet_version v on v.worksheet_id = w.id and v.number = w.live_version
            """;
    private static final int CACHED_CHARACTERS = 8_000_000;

    private final JdbcClient jdbc;
    private final Cache<Long, Worksheet> parsed = Caffeine.newBuilder()
            .maximumWeight(CACHED_CHARACTERS)
            .<Long, Worksheet>weigher((id, sheet) -> sheet.source().length() + 2000)
            .build();

    Worksheets(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** All of a course's worksheets by slug, the withdrawn ones too. */
    public List<LiveWorksheet> of(long courseId) {
        return live("where w.course_id = ?", courseId)
                .sorted(Comparator.comparing(LiveWorksheet::slug))
                .toList();
    }

    /** It may be withdrawn. */
    public Optional<LiveWorksheet> find(long courseId, String slug) {
        return live("where w.course_id = ? and w.slug = ?", courseId, slug).findFirst();
    }

    public LiveWorksheet get(long worksheetId) {
        return live("where w.id = ?", worksheetId).findFirst().orElseThrow();
    }

    /** Any version, live or not, as it was read when it was stored. */
    public Worksheet version(long versionId) {
        Worksheet sheet = parsed.getIfPresent(versionId);
        if (sheet == null) {
            // Not loaded under the cache's lock: those waiting there could hold every database connection.
            sheet = load(versionId);
            parsed.put(versionId, sheet);
        }
        return sheet;
    }

    /** Newest first. */
    public List<Edit> history(long worksheetId) {
        return jdbc.sql("""
                        select v.id, v.number, v.made, a.name from worksheet_version v
                        left join account a on a.id = v.author_id where v.worksheet_id = ? order by v.number desc""")
                .param(worksheetId)
                .query((row, n) -> new Edit(
                        row.getLong("id"),
                        row.getInt("number"),
                        row.getObject("made", OffsetDateTime.class).toInstant(),
                        row.getString("name")))
                .list();
    }

    List<String> slugsInFolder(long courseId) {
        return jdbc.sql("select slug from worksheet where course_id = ? and in_folder")
                .param(courseId)
                .query((row, n) -> row.getString("slug"))
                .list();
    }

    private Stream<LiveWorksheet> live(String where, Object... values) {
        return jdbc
                .sql(LIVE + where)
                .params(values)
                .query((row, n) -> new Row(
                        row.getLong("id"),
                        row.getString("slug"),
                        row.getLong("version_id"),
                        row.getInt("live_version"),
                        row.getBoolean("in_folder"),
                        row.getBoolean("withdrawn")))
                .list()
                .stream()
                .map(row -> new LiveWorksheet(
                        row.id,
                        row.slug,
                        row.versionId,
                        row.version,
                        version(row.versionId),
                        row.inFolder,
                        row.withdrawn));
    }

    private Worksheet load(long versionId) {
        return jdbc.sql("""
                        select w.slug, v.source, v.settings from worksheet_version v
                        join worksheet w on w.id = v.worksheet_id where v.id = ?""")
                .param(versionId)
                .query((row, n) -> Worksheet.reread(
                        row.getString("slug") + ".yaml",
                        row.getString("source"),
                        CourseSettings.read("course.yaml", row.getString("settings"))))
                .single();
    }
}
