package org.tracesheet.course.publishing;

import java.time.Clock;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.http.HttpStatus;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;
import org.tracesheet.course.Course;
import org.tracesheet.course.CourseRepository;
import org.tracesheet.course.Member;
import org.tracesheet.course.Slugs;
import org.tracesheet.language.Text;
import org.tracesheet.textfile.TextFile;
import org.tracesheet.web.HttpStatusException;
import org.tracesheet.worksheet.CourseSettings;
import org.tracesheet.worksheet.Worksheet;

/** Stores each edit of a worksheet as a new version and makes it the live one. An edit that changes nothing is none. */
@Component
@Transactional
public class WorksheetPublisher {

    private final JdbcClient jdbc;
    private final CourseRepository courses;
    private final WorksheetService worksheets;
    private final ApplicationEventPublisher events;
    private final Clock clock;

    WorksheetPublisher(
            JdbcClient jdbc,
            CourseRepository courses,
            WorksheetService worksheets,
            ApplicationEventPublisher events,
            Clock clock) {
        this.jdbc = jdbc;
        this.courses = courses;
        this.worksheets = worksheets;
        this.events = events;
        this.clock = clock;
    }

    /**
     * Creates, changes or brings back a worksheet.
     *
     * @throws BadYamlException with every error in the file; nothing is stored then
     */
    public LiveWorksheet publish(Member author, String slug, byte[] yaml) {
        Course course = courses.getLockedById(author.courseId());
        refuseIfReadOnly(course.id(), Slugs.requireValid(slug));
        store(
                course,
                slug,
                checked(course, slug, slug + ".yaml", yaml),
                author.viewer().id());
        return worksheets.find(course.id(), slug).orElseThrow();
    }

    /** Takes a worksheet away from students and keeps their work. */
    public void withdraw(long courseId, String slug) {
        refuseIfReadOnly(courseId, slug);
        markWithdrawn(courseId, slug);
    }

    /** A worksheet from the folder, which wins over any of the same name from elsewhere. */
    public void publishFile(long courseId, String slug, String file, byte[] yaml) {
        Course course = courses.getLockedById(courseId);
        String text =
                yaml.length > Worksheet.MOST_BYTES ? "" : TextFile.decode(yaml).text();
        // Trying the generators of every unchanged file would slow each start.
        boolean unchanged = text.indexOf(0) < 0 && isLive(course, slug, text);
        store(course, slug, unchanged ? text : checked(course, slug, file, yaml), null);
    }

    public void markWithdrawn(long courseId, String slug) {
        jdbc.sql("update worksheet set withdrawn = true, in_folder = false where course_id = ? and slug = ?")
                .params(courseId, slug)
                .update();
    }

    /** Reads a worksheet again, after the course's time zone or conventions have changed. */
    public void republish(Course course, LiveWorksheet live, @Nullable Long authorId) {
        Worksheet sheet = Worksheet.read(live.slug() + ".yaml", live.sheet().source(), course.settings());
        addVersionUnlessLive(course, live.slug(), sheet.source(), authorId);
    }

    /** The source to store, once it has been read and nothing objects to the edit. */
    private String checked(Course course, String slug, String file, byte[] yaml) {
        Worksheet sheet = Worksheet.read(file, yaml, course.settings());
        worksheets
                .findToEdit(course.id(), slug)
                .ifPresent(live -> events.publishEvent(new WorksheetEditedEvent(live, sheet)));
        return sheet.source();
    }

    private void store(Course course, String slug, String source, @Nullable Long authorId) {
        boolean inFolder = authorId == null;
        int found = jdbc.sql("update worksheet set withdrawn = false, in_folder = ? where course_id = ? and slug = ?")
                .params(inFolder, course.id(), slug)
                .update();
        if (found == 0) {
            jdbc.sql(
                            "insert into worksheet (course_id, slug, live_version, in_folder, withdrawn) values (?, ?, 0, ?, false)")
                    .params(course.id(), slug, inFolder)
                    .update();
        }
        addVersionUnlessLive(course, slug, source, authorId);
    }

    private void addVersionUnlessLive(Course course, String slug, String source, @Nullable Long authorId) {
        if (isLive(course, slug, source)) {
            return;
        }
        jdbc.sql("update worksheet set live_version = live_version + 1 where course_id = ? and slug = ?")
                .params(course.id(), slug)
                .update();
        jdbc.sql("""
                        insert into worksheet_version (worksheet_id, number, source, settings, made, author_id)
                        select id, live_version, ?, ?, ?, cast(? as bigint) from worksheet where course_id = ? and slug = ?""")
                .params(source, defaults(course), clock.instant().atOffset(ZoneOffset.UTC))
                .param(authorId)
                .params(course.id(), slug)
                .update();
    }

    private boolean isLive(Course course, String slug, String source) {
        return jdbc.sql("""
                        select count(*) > 0 from worksheet w
                        join worksheet_version v on v.worksheet_id = w.id and v.number = w.live_version
                        where w.course_id = ? and w.slug = ? and v.source = ? and v.settings = ?""")
                .params(course.id(), slug, source, defaults(course))
                .query(Boolean.class)
                .single();
    }

    /** The slug stands in for the title, so that renaming a course makes no new versions. */
    private static String defaults(Course course) {
        return new CourseSettings(
                        course.slug(), course.zone(), course.settings().conventions())
                .yaml();
    }

    private void refuseIfReadOnly(long courseId, String slug) {
        if (worksheets
                .findToEdit(courseId, slug)
                .filter(LiveWorksheet::readOnly)
                .isPresent()) {
            throw new HttpStatusException(HttpStatus.CONFLICT, Text.of("course.worksheet.read-only", slug));
        }
    }
}
