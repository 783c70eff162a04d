package org.tracesheet.course;

import java.math.BigDecimal;
import java.time.ZoneId;
import org.tracesheet.account.Viewer;

/**
 * The caller in their seat in a course, with the course's slug, title and zone. Handlers under {@code {course}} take it
 * as an argument, and templates have it as {@code member}.
 *
 * @param extraTime the factor by which their time limits are multiplied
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

    public String worksheetPath(String worksheetSlug) {
        return path() + "/worksheets/" + worksheetSlug;
    }
}
