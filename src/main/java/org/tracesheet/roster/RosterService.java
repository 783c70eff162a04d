package org.tracesheet.roster;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;
import org.tracesheet.account.Names;
import org.tracesheet.course.CourseRepository;
import org.tracesheet.course.Enrolment;
import org.tracesheet.course.EnrolmentRepository;
import org.tracesheet.course.Role;
import org.tracesheet.language.BadInputException;
import org.tracesheet.roster.file.CellText;
import org.tracesheet.roster.importing.StudentDetails;
import org.tracesheet.roster.lms.LmsKeys;
import org.tracesheet.web.HttpStatusException;

/** A course’s students, one at a time. A member of staff is never found here, so never changed from here. */
@Component
@Transactional
public class RosterService {

    /** What is null stays as it is. */
    record StudentEdit(
            @Nullable String id,
            @Nullable String name,
            @Nullable String email,
            @Nullable List<String> sections,
            @JsonProperty("extra-time") @Nullable BigDecimal extraTime,
            @Nullable Boolean dropped) {}

    private final CourseRepository courses;
    private final EnrolmentRepository enrolments;

    RosterService(CourseRepository courses, EnrolmentRepository enrolments) {
        this.courses = courses;
        this.enrolments = enrolments;
    }

    public List<Enrolment> of(long courseId) {
        return enrolments.findByCourseIdAndRoleOrderByName(courseId, Role.STUDENT);
    }

    public Enrolment get(long courseId, long seatId) {
        return enrolments
                .findByCourseIdAndId(courseId, seatId)
                .filter(seat -> seat.role() == Role.STUDENT)
                .orElseThrow(HttpStatusException::notFound);
    }

    Enrolment add(long courseId, StudentEdit studentEdit) {
        courses.getLockedById(courseId);
        Enrolment seat = new Enrolment(courseId, Role.STUDENT, null, Names.name(studentEdit.name()), null);
        apply(studentEdit, seat);
        return enrolments.save(seat);
    }

    Enrolment change(long courseId, long seatId, StudentEdit studentEdit) {
        courses.getLockedById(courseId);
        Enrolment seat = get(courseId, seatId);
        apply(studentEdit, seat);
        return seat;
    }

    private void apply(StudentEdit studentEdit, Enrolment seat) {
        StudentDetails was = StudentDetails.of(seat, LmsKeys.NONE);
        String id = studentEdit.id() == null ? was.id() : CellText.key(studentEdit.id());
        String email = studentEdit.email() == null ? was.email() : CellText.email(studentEdit.email());
        if (id.isEmpty()
                && email.isEmpty()
                && (studentEdit.id() != null || studentEdit.email() != null || !seat.isClaimed())) {
            throw new BadInputException("roster.student.no-login");
        }
        requireFree(id, was, seat);
        requireFree(email, was, seat);
        seat.setIdentity(
                id,
                Objects.requireNonNullElse(studentEdit.name(), was.name()),
                email.isEmpty() || email.equals(was.email()) ? email : Names.validEmail(email));
        seat.setSections(Objects.requireNonNullElse(studentEdit.sections(), was.sections()));
        seat.setExtraTime(Objects.requireNonNullElse(studentEdit.extraTime(), seat.extraTime()));
        if (Objects.requireNonNullElse(studentEdit.dropped(), seat.isDropped())) {
            seat.drop();
        } else {
            seat.restore();
        }
    }

    private void requireFree(String login, StudentDetails was, Enrolment seat) {
        String key = Names.normalise(login);
        boolean own = key.equals(Names.normalise(was.id())) || key.equals(Names.normalise(was.email()));
        if (!key.isEmpty() && !own && enrolments.existsByLogin(seat.courseId(), key)) {
            throw new BadInputException("roster.student.taken", login);
        }
    }
}
