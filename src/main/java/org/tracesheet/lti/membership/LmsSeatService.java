package org.tracesheet.lti.membership;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.tracesheet.course.Enrolment;
import org.tracesheet.course.EnrolmentRepository;
import org.tracesheet.course.Role;
import org.tracesheet.lti.CourseLink;
import org.tracesheet.lti.LmsUser;

/** Which seat is which LMS user's. Callers hold the lock of the course. */
@Component
public class LmsSeatService {
    private static final String OF_THIS_LMS = """
            from lti_seat s join lti_tie t on t.id = s.tie_id where t.platform_id = ? and t.course_id = ?
            """;

    private final JdbcClient jdbc;
    private final EnrolmentRepository enrolments;

    LmsSeatService(JdbcClient jdbc, EnrolmentRepository enrolments) {
        this.jdbc = jdbc;
        this.enrolments = enrolments;
    }

    /** The seat of an account that they may open, or else the one noted for them in any tied course of their LMS. */
    public Optional<Enrolment> known(CourseLink link, LmsUser user) {
        return ids("""
                        select e.id from lti_identity i join enrolment e on e.account_id = i.account_id
                        where i.platform_id = ? and e.course_id = ? and i.subject = ? order by e.dropped, e.id""", link.platformId(), link.courseId(), user.subject()).stream()
                .findFirst()
                .or(() -> ids(
                                "select s.enrolment_id " + OF_THIS_LMS + "and s.subject = ?",
                                link.platformId(),
                                link.courseId(),
                                user.subject())
                        .stream()
                        .findFirst())
                .flatMap(enrolments::findById);
    }

    public LmsSeatMatcher candidates(CourseLink link) {
        List<Enrolment> seats = Stream.of(Role.values())
                .flatMap(role -> enrolments.findByCourseIdAndRoleOrderByName(link.courseId(), role).stream())
                .toList();
        return new LmsSeatMatcher(
                seats, ids("select s.enrolment_id " + OF_THIS_LMS, link.platformId(), link.courseId()));
    }

    /** A new seat. It goes without an id or email that another seat has, and is then marked for the instructor. */
    public Enrolment add(CourseLink link, LmsUser user, Role role, LmsSeatMatcher others) {
        String id = others.knows(user.studentId()) ? "" : user.studentId();
        String email = others.knows(user.email()) ? "" : user.email();
        Enrolment seat = enrolments.saveAndFlush(new Enrolment(link.courseId(), role, id, user.label(), email));
        others.take(seat);
        insert(link, user, seat, !id.equals(user.studentId()) || !email.equals(user.email()));
        return seat;
    }

    /** Notes that the seat is theirs and that they are in the LMS course, which undoes a drop made by a sync. */
    public void note(CourseLink link, LmsUser user, Enrolment seat) {
        if (seat.isDropped()
                && !ids("select enrolment_id from lti_seat where enrolment_id = ? and gone", seat.id())
                        .isEmpty()) {
            seat.restore();
        }
        jdbc.sql("update lti_seat set gone = false where enrolment_id = ? and gone")
                .param(seat.id())
                .update();
        List<Long> noted =
                ids("select enrolment_id from lti_seat where tie_id = ? and subject = ?", link.id(), user.subject());
        if (!noted.contains(seat.id())) {
            if (!noted.isEmpty()) { // on H2 this reads the whole class
                jdbc.sql("delete from lti_seat where tie_id = ? and subject = ?")
                        .params(link.id(), user.subject())
                        .update();
            }
            insert(link, user, seat, false);
        }
    }

    /** Drops the students who came from this course's LMS courses and are not among {@code present}. */
    int dropAbsent(long courseId, Set<Long> present) {
        List<Enrolment> absent = enrolments.findAllById(
                ids("""
                        select distinct e.id from lti_seat s join enrolment e on e.id = s.enrolment_id
                        where e.course_id = ? and e.role = 'STUDENT' and not e.dropped""", courseId).stream().filter(id -> !present.contains(id)).toList());
        for (Enrolment seat : absent) {
            seat.drop();
            jdbc.sql("update lti_seat set gone = true where enrolment_id = ?")
                    .param(seat.id())
                    .update();
        }
        return absent.size();
    }

    private void insert(CourseLink link, LmsUser user, Enrolment seat, boolean doubtful) {
        jdbc.sql("insert into lti_seat (tie_id, subject, enrolment_id, doubtful, gone) values (?, ?, ?, ?, false)")
                .params(link.id(), user.subject(), seat.id(), doubtful)
                .update();
    }

    private List<Long> ids(String query, Object... values) {
        return jdbc.sql(query).params(values).query((row, n) -> row.getLong(1)).list();
    }
}
