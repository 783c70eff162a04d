package org.tracesheet.gradebook;

import java.util.List;
import java.util.Map;
import org.springframework.stereotype.Component;
import org.tracesheet.attempt.answering.DeadlineScheduler;
import org.tracesheet.course.EnrolmentRepository;
import org.tracesheet.course.Role;
import org.tracesheet.course.publishing.LiveWorksheet;
import org.tracesheet.course.publishing.WorksheetService;
import org.tracesheet.web.HttpStatusException;

/**
 * Who and what counts in a course: students but not staff, and homework and exams but not practice. Asking for
 * worksheets first brings their recorded scores up to date, so do that outside any transaction.
 */
@Component
public class GradebookScope {

    /** Joins {@code sitting t} to {@code enrolment e}, and keeps the graded work of the present class. */
    public static final String BY_THE_CLASS =
            "join enrolment e on e.id = t.enrolment_id and t.counts and e.role = 'STUDENT' and not e.dropped";

    private final WorksheetService worksheets;
    private final EnrolmentRepository enrolments;
    private final DeadlineScheduler deadlineScheduler;

    GradebookScope(WorksheetService worksheets, EnrolmentRepository enrolments, DeadlineScheduler deadlineScheduler) {
        this.worksheets = worksheets;
        this.enrolments = enrolments;
        this.deadlineScheduler = deadlineScheduler;
    }

    /** The withdrawn ones too. */
    public List<LiveWorksheet> worksheets(long courseId) {
        deadlineScheduler.catchUp(courseId);
        return worksheets.findAll(courseId).stream()
                .filter(GradebookScope::counts)
                .toList();
    }

    public LiveWorksheet worksheet(long courseId, String slug) {
        deadlineScheduler.catchUp(courseId);
        return worksheets
                .find(courseId, slug)
                .filter(GradebookScope::counts)
                .orElseThrow(HttpStatusException::notFound);
    }

    /** Those that make up the course’s total. */
    public static List<LiveWorksheet> inTotal(List<LiveWorksheet> worksheets) {
        return worksheets.stream().filter(live -> !live.withdrawn()).toList();
    }

    /** By name, without those who were dropped. */
    public List<Student> students(long courseId) {
        return students(courseId, false);
    }

    public List<Student> students(long courseId, boolean dropped) {
        return enrolments.findByCourseIdAndRoleOrderByName(courseId, Role.STUDENT).stream()
                .filter(seat -> seat.isDropped() == dropped)
                .map(seat -> Map.entry(Student.fold(seat.name()), Student.of(seat)))
                .sorted(Map.Entry.<String, Student>comparingByKey()
                        .thenComparingLong(named -> named.getValue().seat()))
                .map(Map.Entry::getValue)
                .toList();
    }

    /** They may have been dropped. */
    public Student student(long courseId, long seat) {
        return enrolments
                .findByCourseIdAndId(courseId, seat)
                .filter(found -> found.role() == Role.STUDENT)
                .map(Student::of)
                .orElseThrow(HttpStatusException::notFound);
    }

    private static boolean counts(LiveWorksheet live) {
        return live.sheet().rules().mode().counts();
    }
}
