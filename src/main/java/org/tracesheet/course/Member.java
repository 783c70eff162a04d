package org.tracesheet.course;

import java.math.BigDecimal;
import java.time.ZoneId;
import org.tracesheet.account.Viewer;

/**
 * The caller as one of a course's people. Handlers under {@code {course}} take it as an argument, and templates know it
 * as {@code member}.
 *
 * @param slug the course's
 * @param title the course's
 * @param extraTime what their time limits are multiplied by
 */
public record Member(
        Viewer viewer,
        long enrolmentId,
        Role role,
        BigDecimal extraTime,
        long courseId,
        String slug,
        String title,
        ZoneId zone) {

    static final String ATTRIBUTE = "member";

    public boolean isStaff() {
        return role != Role.STUDENT;
    }

    public boolean isInstructor() {
        return role == Role.INSTRUCTOR;
    }

    /** The path of the course's front page. */
    public String path() {
        return "/courses/" + slug;
    }
}
