package org.tracesheet.roster;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;
import org.tracesheet.account.Names;
import org.tracesheet.account.Refusal;
import org.tracesheet.course.Courses;
import org.tracesheet.course.Enrolment;
import org.tracesheet.course.Enrolments;
import org.tracesheet.course.Role;
import org.tracesheet.language.BadInput;
import org.tracesheet.roster.file.Cells;
import org.tracesheet.roster.file.LmsKeys;

/** A course’s students, one at a time. A member of staff is never found here, so never changed from here. */
@Component
@Transactional
class Students {

    /** What is null stays as it is. */
    record Edit(
            @Nullable String id,
            @Nullable String name,
            @Nullable String email,
            @Nullable List<String> sections,
            @JsonProperty("extra-time") @Nullable BigDecimal extraTime,
            @Nullable Boolean dropped) {}

    private final Courses courses;
    private final Enrolments enrolments;

    Students(Courses courses, Enrolments enrolments) {
        this.courses = courses;
        this.enrolments = enrolments;
    }

    List<Enrolment> of(long courseId) {
        return enrolments.findByCourseIdAndRoleOrderByName(courseId, Role.STUDENT);
    }

    Enrolment get(long courseId, long seatId) {
        return enrolments
                .findByCourseIdAndId(courseId, seatId)
                .filter(seat -> seat.role() == Role.STUDENT)
                .orElseThrow(Refusal::notFound);
    }

    Enrolment add(long courseId, Edit edit) {
        courses.getLockedById(courseId);
        Enrolment seat = new Enrolment(courseId, Role.STUDENT, null, Names.name(edit.name()), null);
        apply(edit, seat);
        return enrolments.save(seat);
    }

    Enrolment change(long courseId, long seatId, Edit edit) {
        courses.getLockedById(courseId);
        Enrolment seat = get(courseId, seatId);
        apply(edit, seat);
        return seat;
    }

    private void apply(Edit edit, Enrolment seat) {
        Details was = Details.of(seat, LmsKeys.NONE);
        String id = edit.id() == null ? was.id() : Cells.key(edit.id());
        String email = edit.email() == null ? was.email() : Cells.email(edit.email());
        if (id.isEmpty() && email.isEmpty() && (edit.id() != null || edit.email() != null || !seat.isClaimed())) {
            throw new BadInput("roster.student.no-login");
        }
        requireFree(id, was, seat);
        requireFree(email, was, seat);
        seat.identify(
                id,
                Objects.requireNonNullElse(edit.name(), was.name()),
                email.isEmpty() || email.equals(was.email()) ? email : Names.typedEmail(email));
        seat.placeIn(Objects.requireNonNullElse(edit.sections(), was.sections()));
        seat.allowExtraTime(Objects.requireNonNullElse(edit.extraTime(), seat.extraTime()));
        if (Objects.requireNonNullElse(edit.dropped(), seat.isDropped())) {
            seat.drop();
        } else {
            seat.restore();
        }
    }

    private void requireFree(String login, Details was, Enrolment seat) {
        String key = Names.key(login);
        boolean own = key.equals(Names.key(was.id())) || key.equals(Names.key(was.email()));
        if (!key.isEmpty() && !own && enrolments.anyCalled(seat.courseId(), key)) {
            throw new BadInput("roster.student.taken", login);
        }
    }
}
