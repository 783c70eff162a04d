package org.tracesheet.course;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.tracesheet.account.SignedIn;
import org.tracesheet.account.Viewer;

/**
 * Finds what someone is in a course. Administrators teach the courses of the exercises folder and those made with the
 * admin token, and that token teaches all; they are given a seat when they first come.
 */
@Component
public class MemberService {

    /** Who is asking, and what they are in the course that they ask about. */
    record Caller(
            Viewer viewer, boolean courseExists, @Nullable Member member) {}

    private record CallerRow(
            Caller standing, int sessionStamp, @Nullable Long owedSeatIn) {}

    private static final String SELECT = """
            select a.id, a.name, a.instructor, a.administrator, a.session_stamp,
                c.id as course_id, c.slug, c.title, c.time_zone, c.administered,
                e.id as enrolment_id, e.role, e.extra_time
            from account a
            """;
    private static final String SEAT =
            " left join enrolment e on e.course_id = c.id and e.account_id = a.id and not e.dropped";
    private static final String ONE = SELECT + "left join course c on c.slug = ?" + SEAT + " where a.id = ?";
    private static final String ALL = SELECT + "cross join course c" + SEAT
            + " where a.id = ? and (e.id is not null or a.administrator) order by c.title";

    private final JdbcClient jdbc;
    private final SeatService seats;

    MemberService(JdbcClient jdbc, SeatService seats) {
        this.jdbc = jdbc;
        this.seats = seats;
    }

    /** One for each course that they take or teach, by title. */
    public List<Member> findAll(Viewer viewer) {
        return jdbc.sql(ALL).param(viewer.id()).query(MemberService::read).list().stream()
                .map(callerRow -> seated(callerRow).member())
                .filter(Objects::nonNull)
                .toList();
    }

    public Optional<Member> find(Viewer viewer, String course) {
        return row(viewer.id(), course).map(callerRow -> seated(callerRow).member());
    }

    /** Empty once the session has been ended. This is the one query that every signed-in request costs. */
    Optional<Caller> standing(SignedIn caller, String course) {
        return row(caller.accountId(), course)
                .filter(callerRow -> callerRow.sessionStamp() == caller.sessionStamp())
                .map(this::seated);
    }

    private Optional<CallerRow> row(long accountId, String course) {
        return jdbc.sql(ONE)
                .params(course, accountId)
                .query(MemberService::read)
                .optional();
    }

    private Caller seated(CallerRow callerRow) {
        Long courseId = callerRow.owedSeatIn();
        if (courseId == null) {
            return callerRow.standing();
        }
        long accountId = callerRow.standing().viewer().id();
        return row(accountId, seats.appointInstructor(courseId, accountId).slug())
                .orElseThrow()
                .standing();
    }

    private static CallerRow read(ResultSet row, int number) throws SQLException {
        Viewer viewer = new Viewer(
                row.getLong("id"),
                row.getString("name"),
                row.getBoolean("instructor"),
                row.getBoolean("administrator"));
        Long courseId = row.getObject("course_id", Long.class);
        Member member = row.getString("role") == null
                ? null
                : new Member(
                        viewer,
                        row.getLong("enrolment_id"),
                        Role.valueOf(row.getString("role")),
                        row.getBigDecimal("extra_time"),
                        row.getLong("course_id"),
                        row.getString("slug"),
                        row.getString("title"),
                        ZoneId.of(row.getString("time_zone")));
        boolean teaches = viewer.isAdminToken() || (viewer.admin() && row.getBoolean("administered"));
        return new CallerRow(
                new Caller(viewer, courseId != null, member),
                row.getInt("session_stamp"),
                member == null && teaches ? courseId : null);
    }
}
