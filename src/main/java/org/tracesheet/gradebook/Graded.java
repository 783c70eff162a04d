package org.tracesheet.gradebook;

import java.util.List;
import java.util.Map;
import org.springframework.stereotype.Component;
import org.tracesheet.account.Refusal;
import org.tracesheet.attempt.Timekeeper;
import org.tracesheet.course.Enrolments;
import org.tracesheet.course.LiveWorksheet;
import org.tracesheet.course.Role;
import org.tracesheet.course.Worksheets;

/**
 * Who and what counts in a course: students but not staff, and homework and exams but not practice. Asking for
 * worksheets first brings their recorded scores up to date, so do that outside any transaction.
 */
@Component
class Graded {

    /** Joins {@code sitting t} to {@code enrolment e}, and keeps the graded work of the present class. */
    static final String BY_THE_CLASS =
            "join enrolment e on e.id = t.enrolment_id and t.counts and e.role = 'STUDENT' and not e.dropped";

    private final Worksheets worksheets;
    private final Enrolments enrolments;
    private final Timekeeper timekeeper;

    Graded(Worksheets worksheets, Enrolments enrolments, Timekeeper timekeeper) {
        this.worksheets = worksheets;
        this.enrolments = enrolments;
        this.timekeeper = timekeeper;
    }

    /** The withdrawn ones too. */
    List<LiveWorksheet> worksheets(long courseId) {
        timekeeper.catchUp(courseId);
        return worksheets.of(courseId).stream().filter(Graded::counts).toList();
    }

    LiveWorksheet worksheet(long courseId, String slug) {
        timekeeper.catchUp(courseId);
        return worksheets.find(courseId, slug).filter(Graded::counts).orElseThrow(Refusal::notFound);
    }

    /** Those that make up the course’s total. */
    static List<LiveWorksheet> inTotal(List<LiveWorksheet> worksheets) {
        return worksheets.stream().filter(live -> !live.withdrawn()).toList();
    }

    /** By name, without those who were dropped. */
    List<Student> students(long courseId) {
        return students(courseId, false);
    }

    List<Student> students(long courseId, boolean dropped) {
        return enrolments.findByCourseIdAndRoleOrderByName(courseId, Role.STUDENT).stream()
                .filter(seat -> seat.isDropped() == dropped)
                .map(seat -> Map.entry(Student.fold(seat.name()), Student.of(seat)))
                .sorted(Map.Entry.<String, Student>comparingByKey()
                        .thenComparingLong(named -> named.getValue().seat()))
                .map(Map.Entry::getValue)
                .toList();
    }

    /** They may have been dropped. */
    Student student(long courseId, long seat) {
        return enrolments
                .findByCourseIdAndId(courseId, seat)
                .filter(found -> found.role() == Role.STUDENT)
                .map(Student::of)
                .orElseThrow(Refusal::notFound);
    }

    private static boolean counts(LiveWorksheet live) {
        return live.sheet().rules().mode().counts();
    }
}
