package org.tracesheet.roster.importing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.tracesheet.course.CourseRepository;
import org.tracesheet.course.Enrolment;
import org.tracesheet.course.EnrolmentRepository;
import org.tracesheet.course.Role;
import org.tracesheet.roster.classlist.ClassList;
import org.tracesheet.roster.importing.ImportPlan.StudentChange;
import org.tracesheet.roster.link.IssuedLink;
import org.tracesheet.roster.link.SignInLinkService;
import org.tracesheet.roster.link.SignInLinkService.Recipients;
import org.tracesheet.roster.lms.LmsKeys;
import org.tracesheet.roster.lms.LmsRecordRepository;

/** Imports a class list into a course, in one transaction. */
@Service
@Transactional
public class ImportService {

    private final CourseRepository courses;
    private final EnrolmentRepository enrolments;
    private final LmsRecordRepository lms;
    private final SignInLinkService links;

    ImportService(
            CourseRepository courses,
            EnrolmentRepository enrolments,
            LmsRecordRepository lms,
            SignInLinkService links) {
        this.courses = courses;
        this.enrolments = enrolments;
        this.lms = lms;
        this.links = links;
    }

    public ImportPlan preview(long courseId, ClassList list) {
        List<Enrolment> seats = Stream.of(Role.values())
                .flatMap(role -> enrolments.findByCourseIdAndRoleOrderByName(courseId, role).stream())
                .toList();
        List<Long> ids = seats.stream().map(Enrolment::id).toList();
        return ImportPlan.of(list, seats, lms.findKeys(ids));
    }

    /** Imports the list, or returns false if the course has changed so that the preview no longer holds. */
    boolean confirm(long courseId, ClassList list, String fingerprint, boolean dropAbsent) {
        courses.getLockedById(courseId);
        ImportPlan plan = preview(courseId, list);
        boolean asShown = plan.fingerprint().equals(fingerprint);
        if (asShown) {
            apply(courseId, plan, dropAbsent);
        }
        return asShown;
    }

    /** Imports the list, and returns its students with a link for each of the recipients among them. */
    public List<IssuedLink> importWithLinks(long courseId, ClassList list, boolean dropAbsent, Recipients recipients) {
        courses.getLockedById(courseId);
        return apply(courseId, preview(courseId, list), dropAbsent).stream()
                .map(seat -> links.issueIfAmong(recipients, seat))
                .toList();
    }

    private List<Enrolment> apply(long courseId, ImportPlan plan, boolean dropAbsent) {
        List<Enrolment> listed = new ArrayList<>();
        Map<Long, LmsKeys> newKeys = new HashMap<>();
        for (StudentChange change : plan.changes()) {
            StudentDetails after = change.after();
            Enrolment seat = change.seat();
            if (seat == null) {
                seat = new Enrolment(courseId, Role.STUDENT, after.id(), after.name(), after.email());
            }
            after.writeTo(seat);
            seat.restore();
            listed.add(enrolments.save(seat));
            if (!after.keys().equals(change.before().keys())) {
                newKeys.put(seat.id(), after.keys());
            }
        }
        if (dropAbsent) {
            plan.absent().forEach(Enrolment::drop);
        }
        lms.replaceKeys(newKeys);
        lms.replaceColumns(courseId, plan.list().gradeColumns());
        return listed;
    }
}
