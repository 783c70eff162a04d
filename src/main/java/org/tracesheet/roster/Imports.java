package org.tracesheet.roster;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;
import org.tracesheet.course.Courses;
import org.tracesheet.course.Enrolment;
import org.tracesheet.course.Enrolments;
import org.tracesheet.course.Role;
import org.tracesheet.roster.file.ClassList;
import org.tracesheet.roster.file.LmsKeys;

/** Brings a class list into a course: all of it, or nothing. */
@Component
@Transactional
class Imports {

    private final Courses courses;
    private final Enrolments enrolments;
    private final LmsRecords records;
    private final SignInLinks links;

    Imports(Courses courses, Enrolments enrolments, LmsRecords records, SignInLinks links) {
        this.courses = courses;
        this.enrolments = enrolments;
        this.records = records;
        this.links = links;
    }

    Plan preview(long courseId, ClassList list) {
        List<Enrolment> seats = Stream.of(Role.values())
                .flatMap(role -> enrolments.findByCourseIdAndRoleOrderByName(courseId, role).stream())
                .toList();
        return Plan.of(list, seats, records.keys(courseId));
    }

    /** Imports the list, unless the course has changed so that this would no longer do what its preview showed. */
    boolean confirm(long courseId, ClassList list, String fingerprint, boolean dropAbsent) {
        courses.getLockedById(courseId);
        Plan plan = preview(courseId, list);
        boolean asShown = plan.fingerprint().equals(fingerprint);
        if (asShown) {
            carryOut(courseId, plan, dropAbsent);
        }
        return asShown;
    }

    /** Imports the list, and returns its students with a link for each of the recipients among them. */
    List<Slip> importWithLinks(long courseId, ClassList list, boolean dropAbsent, Recipients recipients) {
        courses.getLockedById(courseId);
        return carryOut(courseId, preview(courseId, list), dropAbsent).stream()
                .map(seat -> links.includes(recipients, seat) ? links.issue(seat) : Slip.of(seat, null))
                .toList();
    }

    private List<Enrolment> carryOut(long courseId, Plan plan, boolean dropAbsent) {
        List<Enrolment> listed = new ArrayList<>();
        Map<Long, LmsKeys> newKeys = new HashMap<>();
        for (Change change : plan.changes()) {
            Details after = change.after();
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
        records.replaceKeys(newKeys);
        records.replaceColumns(courseId, plan.list().gradeColumns());
        return listed;
    }
}
