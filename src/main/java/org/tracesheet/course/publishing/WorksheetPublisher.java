package org.tracesheet.course.publishing;

import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.tracesheet.course.Course;
import org.tracesheet.course.CourseRepository;
import org.tracesheet.course.Member;
import org.tracesheet.course.Slugs;
import org.tracesheet.course.publishing.WorksheetRepository.VersionSource;
import org.tracesheet.course.publishing.WorksheetRepository.WorksheetRow;
import org.tracesheet.textfile.TextFile;
import org.tracesheet.web.HttpStatusException;
import org.tracesheet.worksheet.CourseSettings;
import org.tracesheet.worksheet.Worksheet;

/** Stores each edit of a worksheet as a new version, which goes live. An edit that changes nothing is not stored. */
@Service
@Transactional
public class WorksheetPublisher {

    private final WorksheetRepository repository;
    private final WorksheetService worksheets;
    private final CourseRepository courses;
    private final ApplicationEventPublisher events;

    WorksheetPublisher(
            WorksheetRepository repository,
            WorksheetService worksheets,
            CourseRepository courses,
            ApplicationEventPublisher events) {
        this.repository = repository;
        this.worksheets = worksheets;
        this.courses = courses;
        this.events = events;
    }

    /**
     * Creates, changes or restores a worksheet.
     *
     * @throws BadYamlException with every error in the file; nothing is stored then
     */
    public LiveWorksheet publish(Member author, String slug, byte[] yaml) {
        Course course = courses.getLockedById(author.courseId());
        refuseIfReadOnly(course.id(), Slugs.requireValid(slug));
        String source = validate(course, slug, slug + ".yaml", yaml);
        repository.createOrRestore(course.id(), slug, false);
        addVersionIfChanged(course, slug, source, author.viewer().id());
        return worksheets.find(course.id(), slug).orElseThrow();
    }

    /** Publishes a file of the exercises folder. It replaces any worksheet of the same slug from elsewhere. */
    public void publishFile(long courseId, String slug, String fileName, byte[] yaml) {
        Course course = courses.getLockedById(courseId);
        String text =
                yaml.length > Worksheet.MAX_BYTES ? "" : TextFile.decode(yaml).text();
        // Validating runs the generators, which for every unchanged file would slow each start.
        String source = isLive(course, slug, text) ? text : validate(course, slug, fileName, yaml);
        repository.createOrRestore(courseId, slug, true);
        addVersionIfChanged(course, slug, source, null);
    }

    /** Reads the worksheets that are not files again, after the course's time zone or conventions have changed. */
    public void republishAll(Course course, @Nullable Long authorId) {
        for (LiveWorksheet live : worksheets.findAll(course.id())) {
            if (!live.withdrawn() && !live.readOnly()) {
                var sheet =
                        Worksheet.read(live.slug() + ".yaml", live.worksheet().source(), course.settings());
                addVersionIfChanged(course, live.slug(), sheet.source(), authorId);
            }
        }
    }

    /** Takes a worksheet away from students and keeps their work. */
    public void withdraw(long courseId, String slug) {
        refuseIfReadOnly(courseId, slug);
        repository.withdraw(courseId, slug);
    }

    /** Withdraws the worksheets whose files are no longer in the exercises folder. */
    public void withdrawFilesExcept(long courseId, Set<String> presentSlugs) {
        repository
                .findAll(courseId)
                .filter(row -> row.inFolder() && !presentSlugs.contains(row.slug()))
                .forEach(row -> repository.withdraw(courseId, row.slug()));
    }

    /** Returns the source to store, if it has no errors and no listener vetoes the edit. */
    private String validate(Course course, String slug, String fileName, byte[] yaml) {
        Worksheet sheet = Worksheet.read(fileName, yaml, course.settings());
        Optional<LiveWorksheet> before = worksheets.findToEdit(course.id(), slug);
        before.ifPresent(live -> events.publishEvent(new WorksheetEditedEvent(live, sheet)));
        return sheet.source();
    }

    private void addVersionIfChanged(Course course, String slug, String source, @Nullable Long authorId) {
        if (!isLive(course, slug, source)) {
            repository.addVersion(course.id(), version(course, slug, source), authorId);
        }
    }

    private boolean isLive(Course course, String slug, String source) {
        var live = repository.find(course.id(), slug).map(row -> repository.getSource(row.versionId()));
        return live.isPresent() && live.get().equals(version(course, slug, source));
    }

    /** The course's slug stands in for its title, so that renaming a course makes no new versions. */
    private static VersionSource version(Course course, String slug, String source) {
        var settings = new CourseSettings(
                course.slug(), course.zone(), course.settings().conventions());
        return new VersionSource(slug, source, settings.yaml());
    }

    private void refuseIfReadOnly(long courseId, String slug) {
        if (repository.find(courseId, slug).filter(WorksheetRow::inFolder).isPresent()) {
            throw new HttpStatusException(HttpStatus.CONFLICT, "course.worksheet.read-only", slug);
        }
    }
}
