package org.tracesheet.roster;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.math.BigDecimal;
import java.time.Clock;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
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

/** Lists, adds and edits a course’s students. It never finds a member of staff, and so never changes one. */
@Service
@Transactional
class RosterService {

    /** A value that is null stays as it is. */
    record StudentEdit(
            @Nullable String id,
            @Nullable String name,
            @Nullable String email,
            @Nullable List<String> sections,
            @JsonProperty("extra-time") @Nullable BigDecimal extraTime,
            @Nullable Boolean dropped) {}

    private final CourseRepository courses;
    private final EnrolmentRepository enrolments;
    private final Clock clock;

    RosterService(CourseRepository courses, EnrolmentRepository enrolments, Clock clock) {
        this.courses = courses;
        this.enrolments = enrolments;
        this.clock = clock;
    }

    List<StudentView> findAll(long courseId) {
        return enrolments.findStudents(courseId).stream().map(this::view).toList();
    }

    StudentView get(long courseId, long seatId) {
        return view(enrolments.getStudent(courseId, seatId));
    }

    StudentView add(long courseId, StudentEdit edit) {
        courses.getLockedById(courseId);
        Enrolment seat = new Enrolment(courseId, Role.STUDENT, null, Names.name(edit.name()), null);
        return view(enrolments.save(apply(edit, seat)));
    }

    StudentView edit(long courseId, long seatId, StudentEdit edit) {
        courses.getLockedById(courseId);
        return view(apply(edit, enrolments.getStudent(courseId, seatId)));
    }

    private StudentView view(Enrolment seat) {
        return StudentView.of(seat, clock.instant());
    }

    private Enrolment apply(StudentEdit edit, Enrolment seat) {
        StudentDetails was = StudentDetails.of(seat, LmsKeys.NONE);
        String id = edit.id() == null ? was.id() : CellText.key(edit.id());
        String email = edit.email() == null ? was.email() : CellText.email(edit.email());
        if (id.isEmpty() && email.isEmpty() && (edit.id() != null || edit.email() != null || !seat.isClaimed())) {
            throw new BadInputException("roster.student.no-login");
        }
        requireFree(id, was, seat);
        requireFree(email, was, seat);
        String checkedEmail = email.isEmpty() || email.equals(was.email()) ? email : Names.validEmail(email);
        seat.setIdentity(id, Objects.requireNonNullElse(edit.name(), was.name()), checkedEmail);
        seat.setSections(Objects.requireNonNullElse(edit.sections(), was.sections()));
        seat.setExtraTime(Objects.requireNonNullElse(edit.extraTime(), seat.extraTime()));
        if (Objects.requireNonNullElse(edit.dropped(), seat.isDropped())) {
            seat.drop();
        } else {
            seat.restore();
        }
        return seat;
    }

    /** Students sign in by their id or email, so nobody else in the course may have either. */
    private void requireFree(String login, StudentDetails was, Enrolment seat) {
        String key = Names.normalise(login);
        boolean own = key.equals(Names.normalise(was.id())) || key.equals(Names.normalise(was.email()));
        if (!key.isEmpty() && !own && enrolments.existsByLogin(seat.courseId(), key)) {
            throw new BadInputException("roster.student.taken", login);
        }
    }
}
