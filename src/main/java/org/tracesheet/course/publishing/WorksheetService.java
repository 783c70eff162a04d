package org.tracesheet.course.publishing;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.tracesheet.language.Text;
import org.tracesheet.web.HttpStatusException;
import org.tracesheet.worksheet.CourseSettings;
import org.tracesheet.worksheet.Worksheet;
import org.tracesheet.worksheet.yaml.BadYamlException;

/** Reads the stored worksheets. A version never changes, so each is parsed once. {@link WorksheetPublisher} adds versions. */
@Component
public class WorksheetService {

    /** One line of a worksheet's history; {@code author} is null for a file of the exercises folder. */
    public record VersionSummary(
            long versionId,
            int version,
            Instant made,
            @Nullable String author) {}

    private record WorksheetRow(
            long id, String slug, long versionId, int version, boolean inFolder, boolean withdrawn) {
        LiveWorksheet with(Worksheet sheet) {
            return new LiveWorksheet(id, slug, versionId, version, sheet, inFolder, withdrawn);
        }

        /** Puts week-2 before week-10. */
        String sortKey() {
            return NUMBER.matcher(slug)
                            .replaceAll(number -> "0".repeat(10 - number.group().length()) + "$0") + " " + slug;
        }
    }

    private static final String LIVE = """
            select w.id, w.slug, v.id as version_id, w.live_version, w.in_folder, w.withdrawn
            from worksheet w join worksheet_version v on v.worksheet_id = w.id and v.number = w.live_version
            """;
    private static final Pattern NUMBER = Pattern.compile("\\d{1,10}");
    private static final int CACHED_CHARACTERS = 8_000_000;

    private final JdbcClient jdbc;
    private final Cache<Long, Worksheet> parsed = Caffeine.newBuilder()
            .maximumWeight(CACHED_CHARACTERS)
            .<Long, Worksheet>weigher((id, sheet) -> sheet.source().length() + 2000)
            .build();

    WorksheetService(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** A course's worksheets by slug: the withdrawn ones too, but not the {@link #unreadable} ones. */
    public List<LiveWorksheet> findAll(long courseId) {
        return rowsOf(courseId)
                .flatMap(worksheetRow -> read(worksheetRow).stream())
                .toList();
    }

    /** It may be withdrawn. One that cannot be read is refused. */
    public Optional<LiveWorksheet> find(long courseId, String slug) {
        return row(courseId, slug).map(this::require);
    }

    /** For changing or withdrawing it. If it cannot be read, it has its source but no questions. */
    public Optional<LiveWorksheet> findToEdit(long courseId, String slug) {
        return row(courseId, slug)
                .map(worksheetRow -> read(worksheetRow)
                        .orElseGet(() -> worksheetRow.with(Worksheet.placeholder(slug, source(worksheetRow)))));
    }

    public LiveWorksheet get(long worksheetId) {
        return require(rows("where w.id = ?", worksheetId).findFirst().orElseThrow());
    }

    public Optional<LiveWorksheet> findReadable(long worksheetId) {
        return rows("where w.id = ?", worksheetId).findFirst().flatMap(this::read);
    }

    /** The slugs of those that are set, but that an upgrade or a change of the clock rules has left with errors. */
    public List<String> unreadable(long courseId) {
        return rowsOf(courseId)
                .filter(worksheetRow ->
                        !worksheetRow.withdrawn && read(worksheetRow).isEmpty())
                .map(WorksheetRow::slug)
                .toList();
    }

    /** Any version, live or not, as it was read when it was stored. */
    public Worksheet getVersion(long versionId) {
        Worksheet sheet = parsed.getIfPresent(versionId);
        if (sheet == null) {
            // Not loaded under the cache's lock: those waiting there could hold every database connection.
            sheet = load(versionId);
            parsed.put(versionId, sheet);
        }
        return sheet;
    }

    /** Newest first. */
    public List<VersionSummary> history(long worksheetId) {
        return jdbc.sql("""
                        select v.id, v.number, v.made, a.name from worksheet_version v
                        left join account a on a.id = v.author_id where v.worksheet_id = ? order by v.number desc""")
                .param(worksheetId)
                .query((row, n) -> new VersionSummary(
                        row.getLong("id"),
                        row.getInt("number"),
                        row.getObject("made", OffsetDateTime.class).toInstant(),
                        row.getString("name")))
                .list();
    }

    public List<String> slugsInFolder(long courseId) {
        return jdbc.sql("select slug from worksheet where course_id = ? and in_folder")
                .param(courseId)
                .query((row, n) -> row.getString("slug"))
                .list();
    }

    private LiveWorksheet require(WorksheetRow worksheetRow) {
        // Not its errors, which may quote a key or an access code.
        return read(worksheetRow)
                .orElseThrow(() -> new HttpStatusException(
                        HttpStatus.SERVICE_UNAVAILABLE, Text.of("course.worksheet.unreadable", worksheetRow.slug)));
    }

    private Optional<LiveWorksheet> read(WorksheetRow worksheetRow) {
        try {
            return Optional.of(worksheetRow.with(getVersion(worksheetRow.versionId)));
        } catch (BadYamlException unreadable) {
            return Optional.empty();
        }
    }

    private String source(WorksheetRow worksheetRow) {
        return jdbc.sql("select source from worksheet_version where id = ?")
                .param(worksheetRow.versionId)
                .query(String.class)
                .single();
    }

    private Optional<WorksheetRow> row(long courseId, String slug) {
        return rows("where w.course_id = ? and w.slug = ?", courseId, slug).findFirst();
    }

    private Stream<WorksheetRow> rowsOf(long courseId) {
        return rows("where w.course_id = ?", courseId).sorted(Comparator.comparing(WorksheetRow::sortKey));
    }

    private Stream<WorksheetRow> rows(String where, Object... values) {
        return jdbc
                .sql(LIVE + where)
                .params(values)
                .query((row, n) -> new WorksheetRow(
                        row.getLong("id"),
                        row.getString("slug"),
                        row.getLong("version_id"),
                        row.getInt("live_version"),
                        row.getBoolean("in_folder"),
                        row.getBoolean("withdrawn")))
                .list()
                .stream();
    }

    private Worksheet load(long versionId) {
        return jdbc.sql("""
                        select w.slug, v.source, v.settings from worksheet_version v
                        join worksheet w on w.id = v.worksheet_id where v.id = ?""")
                .param(versionId)
                .query((row, n) -> Worksheet.readStored(
                        row.getString("slug") + ".yaml",
                        row.getString("source"),
                        CourseSettings.read("course.yaml", row.getString("settings"))))
                .single();
    }
}
