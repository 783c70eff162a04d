package org.tracesheet.course;

import java.util.Optional;
import java.util.function.Consumer;
import org.springframework.dao.DataIntegrityViolationException;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;
import org.tracesheet.account.Refusal;
import org.tracesheet.account.Viewer;
import org.tracesheet.language.BadInput;
import org.tracesheet.language.Text;
import org.tracesheet.worksheet.CourseSettings;

/** Creates courses and changes their settings. */
@Component
@Transactional
public class CourseEditor {

    private final Courses courses;
    private final Seats seats;
    private final Worksheets worksheets;
    private final Publisher publisher;

    CourseEditor(Courses courses, Seats seats, Worksheets worksheets, Publisher publisher) {
        this.courses = courses;
        this.seats = seats;
        this.worksheets = worksheets;
        this.publisher = publisher;
    }

    /** Its creator is its first instructor. */
    public Course create(String slug, CourseSettings settings, Viewer creator) {
        if (courses.findBySlug(slug).isPresent()) {
            throw new BadInput("course.slug.taken", slug);
        }
        Course course = new Course(slug, settings);
        course.renewJoinCode();
        if (creator.isAdminToken()) {
            course.administer();
        }
        try {
            courses.saveAndFlush(course);
        } catch (DataIntegrityViolationException takenMeanwhile) {
            throw new BadInput("course.slug.taken", slug);
        }
        return seats.appoint(course.id(), creator.id());
    }

    /** The worksheets follow the new settings. If one of them cannot, nothing changes. */
    Course change(Member instructor, CourseSettings settings) {
        Course course = courses.getLockedById(instructor.courseId());
        if (course.isInFolder() && !course.settings().equals(settings)) {
            throw new Refusal(HttpStatus.CONFLICT, Text.of("course.settings.in-folder"));
        }
        course.change(settings);
        worksheets.of(course.id()).stream()
                .filter(live -> !live.withdrawn() && !live.readOnly())
                .forEach(live ->
                        publisher.republish(course, live, instructor.viewer().id()));
        return course;
    }

    /** Takes a course's settings from the folder. Without them, as when the file is broken, it keeps what it has. */
    Course adopt(String slug, Optional<CourseSettings> settings) {
        Course course = courses.findBySlug(slug).orElseGet(() -> {
            Course fresh = new Course(slug, CourseSettings.titled(slug));
            fresh.renewJoinCode();
            return courses.save(fresh);
        });
        settings.ifPresent(course::change);
        course.setInFolder(true);
        return course;
    }

    void update(long courseId, Consumer<Course> change) {
        change.accept(courses.getLockedById(courseId));
    }
}
