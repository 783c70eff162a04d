package org.tracesheet.gradebook;

import java.util.List;
import java.util.Map;
import org.springframework.stereotype.Service;
import org.tracesheet.attempt.answering.DeadlineScheduler;
import org.tracesheet.attempt.report.GradedSubmission;
import org.tracesheet.attempt.report.GradedSubmissionRepository;
import org.tracesheet.course.EnrolmentRepository;
import org.tracesheet.course.publishing.LiveWorksheet;
import org.tracesheet.course.publishing.WorksheetService;
import org.tracesheet.web.HttpStatusException;

/**
 * Finds what is graded in a course: students but not staff, and homework and exams but not practice. Asking for
 * worksheets first brings their recorded scores up to date, so do that outside any transaction.
 */
@Service
public class GradebookScope {

    private final WorksheetService worksheets;
    private final EnrolmentRepository enrolments;
    private final GradedSubmissionRepository submissions;
    private final DeadlineScheduler deadlines;

    GradebookScope(
            WorksheetService worksheets,
            EnrolmentRepository enrolments,
            GradedSubmissionRepository submissions,
            DeadlineScheduler deadlines) {
        this.worksheets = worksheets;
        this.enrolments = enrolments;
        this.submissions = submissions;
        this.deadlines = deadlines;
    }

    /** Includes the withdrawn ones. */
    public List<LiveWorksheet> worksheets(long courseId) {
        deadlines.catchUp(courseId);
        return worksheets.findAll(courseId).stream()
                .filter(GradebookScope::isGraded)
                .toList();
    }

    public LiveWorksheet worksheet(long courseId, String slug) {
        deadlines.catchUp(courseId);
        return worksheets
                .find(courseId, slug)
                .filter(GradebookScope::isGraded)
                .orElseThrow(HttpStatusException::notFound);
    }

    public static boolean isGraded(LiveWorksheet live) {
        return live.worksheet().rules().mode().counts();
    }

    /** Keeps the worksheets that make up the course’s total. */
    public static List<LiveWorksheet> inTotal(List<LiveWorksheet> worksheets) {
        return worksheets.stream().filter(live -> !live.withdrawn()).toList();
    }

    /** The students who have not been dropped, by name. */
    public List<Student> students(long courseId) {
        return students(courseId, false);
    }

    /** Either the dropped students or the others, by name. */
    public List<Student> students(long courseId, boolean dropped) {
        return enrolments.findStudents(courseId).stream()
                .filter(seat -> seat.isDropped() == dropped)
                .map(seat -> Map.entry(Student.fold(seat.name()), Student.of(seat)))
                .sorted(Map.Entry.<String, Student>comparingByKey()
                        .thenComparingLong(named -> named.getValue().seat()))
                .map(Map.Entry::getValue)
                .toList();
    }

    /** Finds a dropped student too. */
    public Student student(long courseId, long seat) {
        return Student.of(enrolments.getStudent(courseId, seat));
    }

    /** The seats of staff and of dropped students, whose work a report on the class leaves out. */
    public List<Long> seatsLeftOut(long courseId) {
        return enrolments.findIdsOutsideClass(courseId);
    }

    /** Not found unless it is by a student of this course. */
    public SubmissionDetails submission(long courseId, long id) {
        GradedSubmission found = submissions.find(id).orElseThrow(HttpStatusException::notFound);
        Student student = student(courseId, found.enrolmentId());
        return new SubmissionDetails(found, student, worksheets.get(found.worksheetId()));
    }
}
