package org.tracesheet.course.settings;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DataIntegrityViolationException;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;
import org.tracesheet.account.Viewer;
import org.tracesheet.course.Course;
import org.tracesheet.course.CourseRepository;
import org.tracesheet.course.Member;
import org.tracesheet.course.SeatService;
import org.tracesheet.course.Slugs;
import org.tracesheet.course.publishing.WorksheetPublisher;
import org.tracesheet.course.publishing.WorksheetService;
import org.tracesheet.language.BadInputException;
import org.tracesheet.language.Text;
import org.tracesheet.web.HttpStatusException;
import org.tracesheet.worksheet.CourseSettings;

/** Creates courses and changes their settings. */
@Component
@Transactional
public class CourseService {

    private final CourseRepository courses;
    private final SeatService seats;
    private final WorksheetService worksheets;
    private final WorksheetPublisher publisher;

    CourseService(
            CourseRepository courses, SeatService seats, WorksheetService worksheets, WorksheetPublisher publisher) {
        this.courses = courses;
        this.seats = seats;
        this.worksheets = worksheets;
        this.publisher = publisher;
    }

    /** Its creator is its first instructor. */
    public Course create(String slug, CourseSettings settings, Viewer creator) {
        if (courses.findBySlug(slug).isPresent()) {
            throw new BadInputException("course.slug.taken", slug);
        }
        Course course = new Course(slug, settings);
        if (creator.isAdminToken()) {
            course.administer();
        }
        try {
            courses.saveAndFlush(course);
        } catch (DataIntegrityViolationException takenMeanwhile) {
            throw new BadInputException("course.slug.taken", slug);
        }
        return seats.appointInstructor(course.id(), creator.id());
    }

    /** The worksheets follow the new settings. If one of them cannot, nothing changes. */
    Course change(Member instructor, CourseSettings settings) {
        Course course = courses.getLockedById(instructor.courseId());
        if (course.isInFolder() && !course.settings().equals(settings)) {
            throw new HttpStatusException(HttpStatus.CONFLICT, Text.of("course.settings.in-folder"));
        }
        return apply(course, settings, instructor.viewer().id());
    }

    /** Takes a folder's settings, which the course's worksheets from elsewhere must follow too. */
    public void settle(long courseId, CourseSettings settings) {
        Course course = courses.getLockedById(courseId);
        if (!course.settings().equals(settings)) {
            apply(course, settings, null);
        }
    }

    /** The course of a folder, new or not. */
    public Course adopt(String slug) {
        Course course =
                courses.findBySlug(slug).orElseGet(() -> courses.save(new Course(slug, CourseSettings.titled(slug))));
        course.setInFolder(true);
        return course;
    }

    /** A slug made from a title that no course has yet. */
    String freeSlug(String title) {
        String made = Slugs.fromTitle(title);
        String stem = made.isEmpty() ? "course" : made;
        String slug = stem;
        for (int number = 2; courses.findBySlug(slug).isPresent(); number++) {
            slug = stem + "-" + number;
        }
        return slug;
    }

    public void update(long courseId, Consumer<Course> change) {
        change.accept(courses.getLockedById(courseId));
    }

    private Course apply(Course course, CourseSettings settings, @Nullable Long authorId) {
        course.change(settings);
        worksheets.findAll(course.id()).stream()
                .filter(live -> !live.withdrawn() && !live.readOnly())
                .forEach(live -> publisher.republish(course, live, authorId));
        return course;
    }
}
