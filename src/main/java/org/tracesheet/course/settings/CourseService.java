package org.tracesheet.course.settings;

import java.util.function.Consumer;
import org.springframework.dao.DataIntegrityViolationException;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.tracesheet.account.Viewer;
import org.tracesheet.course.Course;
import org.tracesheet.course.CourseRepository;
import org.tracesheet.course.Member;
import org.tracesheet.course.SeatService;
import org.tracesheet.course.Slugs;
import org.tracesheet.course.publishing.WorksheetPublisher;
import org.tracesheet.language.BadInputException;
import org.tracesheet.web.HttpStatusException;
import org.tracesheet.worksheet.CourseSettings;

/** Creates courses and changes their settings. */
@Service
@Transactional
public class CourseService {

    private final CourseRepository courses;
    private final SeatService seats;
    private final WorksheetPublisher publisher;

    CourseService(CourseRepository courses, SeatService seats, WorksheetPublisher publisher) {
        this.courses = courses;
        this.seats = seats;
        this.publisher = publisher;
    }

    /** The creator becomes its first instructor. */
    public Course create(String slug, CourseSettings settings, Viewer creator) {
        if (courses.existsBySlug(slug)) {
            throw new BadInputException("course.slug.taken", slug);
        }
        Course course = new Course(slug, settings);
        if (creator.isAdminToken()) {
            course.makeAdministered();
        }
        try {
            courses.saveAndFlush(course);
        } catch (DataIntegrityViolationException takenMeanwhile) {
            throw new BadInputException("course.slug.taken", slug);
        }
        return seats.appointInstructor(course.id(), creator.id());
    }

    /** Finds or creates the course of a folder, and marks it as coming from there. */
    public Course adoptFolder(String slug) {
        Course course =
                courses.findBySlug(slug).orElseGet(() -> courses.save(new Course(slug, CourseSettings.titled(slug))));
        course.setInFolder(true);
        return course;
    }

    /** Takes the settings of a folder's {@code course.yaml}. Worksheets that are not files must follow them too. */
    public void applyFolderSettings(long courseId, CourseSettings settings) {
        Course course = courses.getLockedById(courseId);
        if (!course.settings().equals(settings)) {
            course.applySettings(settings);
            publisher.republishAll(course, null);
        }
    }

    /** Changes a course under its lock. */
    public void update(long courseId, Consumer<Course> change) {
        change.accept(courses.getLockedById(courseId));
    }

    /** The worksheets are read again with the new settings. If one then has errors, nothing changes. */
    Course changeSettings(Member instructor, CourseSettings settings) {
        Course course = courses.getLockedById(instructor.courseId());
        if (course.isInFolder() && !course.settings().equals(settings)) {
            throw new HttpStatusException(HttpStatus.CONFLICT, "course.settings.in-folder");
        }
        course.applySettings(settings);
        publisher.republishAll(course, instructor.viewer().id());
        return course;
    }

    /** A slug made from the title, numbered if another course has it. */
    String freeSlug(String title) {
        String fromTitle = Slugs.fromTitle(title);
        String stem = fromTitle.isEmpty() ? "course" : fromTitle;
        String slug = stem;
        for (int number = 2; courses.existsBySlug(slug); number++) {
            slug = stem + "-" + number;
        }
        return slug;
    }
}
