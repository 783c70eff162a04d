package org.tracesheet.course.publishing;

import static org.springframework.http.HttpStatus.SERVICE_UNAVAILABLE;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.tracesheet.account.AccountRepository;
import org.tracesheet.course.publishing.WorksheetRepository.VersionRow;
import org.tracesheet.course.publishing.WorksheetRepository.WorksheetRow;
import org.tracesheet.language.Text;
import org.tracesheet.web.HttpStatusException;
import org.tracesheet.worksheet.CourseSettings;
import org.tracesheet.worksheet.Worksheet;
import org.tracesheet.worksheet.yaml.BadYamlException;

/**
 * Reads and parses the stored worksheets. A version never changes, so each is parsed once. A worksheet is unreadable
 * when an upgrade, or a change in the rules of its time zone, has left it with errors.
 */
@Service
public class WorksheetService {

    /** One line of a worksheet's history; {@code author} is null for a file of the exercises folder. */
    public record VersionSummary(
            long versionId,
            int version,
            Instant made,
            @Nullable String author) {}

    private static final Pattern NUMBER = Pattern.compile("\\d{1,10}");
    private static final int CACHED_CHARACTERS = 8_000_000;

    private final WorksheetRepository repository;
    private final AccountRepository accounts;
    private final Cache<Long, Worksheet> parsed = Caffeine.newBuilder()
            .maximumWeight(CACHED_CHARACTERS)
            .<Long, Worksheet>weigher((id, sheet) -> sheet.source().length() + 2000)
            .build();

    WorksheetService(WorksheetRepository repository, AccountRepository accounts) {
        this.repository = repository;
        this.accounts = accounts;
    }

    /** A course's readable worksheets, withdrawn ones too, in the order of their slugs. */
    public List<LiveWorksheet> findAll(long courseId) {
        return sortedRows(courseId).flatMap(row -> parse(row).stream()).toList();
    }

    /** It may be withdrawn. An unreadable one ends the request with 503. */
    public Optional<LiveWorksheet> find(long courseId, String slug) {
        return repository.find(courseId, slug).map(this::requireReadable);
    }

    /** For editing or withdrawing it. An unreadable one has its source but no questions. */
    public Optional<LiveWorksheet> findToEdit(long courseId, String slug) {
        return repository.find(courseId, slug).map(row -> parse(row).orElseGet(() -> placeholder(row)));
    }

    public LiveWorksheet get(long worksheetId) {
        return requireReadable(repository.findById(worksheetId).orElseThrow());
    }

    public Optional<LiveWorksheet> findReadable(long worksheetId) {
        return repository.findById(worksheetId).flatMap(this::parse);
    }

    /** The slugs of a course's worksheets that are unreadable and not withdrawn. */
    public List<String> unreadable(long courseId) {
        return sortedRows(courseId)
                .filter(row -> !row.withdrawn() && parse(row).isEmpty())
                .map(WorksheetRow::slug)
                .toList();
    }

    /** Any version, live or not, read with the course settings of the time when it was stored. */
    public Worksheet getVersion(long versionId) {
        Worksheet sheet = parsed.getIfPresent(versionId);
        if (sheet == null) {
            // Not loaded under the cache's lock: the threads waiting there could hold every database connection.
            var stored = repository.getSource(versionId);
            CourseSettings settings = CourseSettings.read("course.yaml", stored.settings());
            sheet = Worksheet.readStored(stored.slug() + ".yaml", stored.source(), settings);
            parsed.put(versionId, sheet);
        }
        return sheet;
    }

    /** Newest first. */
    public List<VersionSummary> history(long worksheetId) {
        var versions = repository.findVersions(worksheetId);
        var authors =
                accounts.findNames(versions.stream().map(VersionRow::author).toList());
        return versions.stream()
                .map(row -> new VersionSummary(row.id(), row.number(), row.made(), authors.get(row.author())))
                .toList();
    }

    private LiveWorksheet requireReadable(WorksheetRow row) {
        // The reason leaves out the errors, which may quote a key or an access code.
        Text reason = Text.of("course.worksheet.unreadable", row.slug());
        return parse(row).orElseThrow(() -> new HttpStatusException(SERVICE_UNAVAILABLE, reason));
    }

    private Optional<LiveWorksheet> parse(WorksheetRow row) {
        try {
            return Optional.of(row.with(getVersion(row.versionId())));
        } catch (BadYamlException unreadable) {
            return Optional.empty();
        }
    }

    private LiveWorksheet placeholder(WorksheetRow row) {
        String source = repository.getSource(row.versionId()).source();
        return row.with(Worksheet.placeholder(row.slug(), source));
    }

    private Stream<WorksheetRow> sortedRows(long courseId) {
        return repository.findAll(courseId).sorted(Comparator.comparing(row -> sortable(row.slug())));
    }

    /** Pads numbers with zeros, so that week-2 comes before week-10. */
    private static String sortable(String slug) {
        String padded =
                NUMBER.matcher(slug).replaceAll(n -> "0".repeat(10 - n.group().length()) + "$0");
        return padded + " " + slug;
    }
}
