package org.tracesheet.course;

import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Service;
import org.tracesheet.account.Viewer;

/**
 * Finds someone's role in a course. Administrators teach the courses of the exercises folder and those made with the
 * admin token, and that token teaches all courses. They are given their seat when it is first looked for.
 */
@Service
public class MemberService {

    private final MemberRepository members;
    private final CourseRepository courses;
    private final SeatService seats;

    MemberService(MemberRepository members, CourseRepository courses, SeatService seats) {
        this.members = members;
        this.courses = courses;
        this.seats = seats;
    }

    /** One for each course that they take or teach, by title. */
    public List<Member> findAll(Viewer viewer) {
        if (viewer.admin()) {
            courses.findWithoutSeatOf(viewer.id()).forEach(course -> seatAdmin(viewer, course));
        }
        return members.findAll(viewer);
    }

    public Optional<Member> find(Viewer viewer, String courseSlug) {
        Optional<Member> member = members.find(viewer, courseSlug);
        if (member.isPresent() || !viewer.admin()) {
            return member;
        }
        courses.findBySlug(courseSlug).ifPresent(course -> seatAdmin(viewer, course));
        return members.find(viewer, courseSlug);
    }

    private void seatAdmin(Viewer admin, Course course) {
        if (admin.isAdminToken() || course.isAdministered()) {
            seats.appointInstructor(course.id(), admin.id());
        }
    }
}
