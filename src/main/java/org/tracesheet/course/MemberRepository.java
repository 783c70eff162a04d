package org.tracesheet.course;

import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.tracesheet.account.Viewer;

/** Reads the caller's seats with their courses. It uses plain JDBC, because every request to a course pays for it. */
@Repository
class MemberRepository {

    private static final String SEATS = """
            select e.id, e.role, e.extra_time, e.course_id, c.slug, c.title, c.time_zone
            from course c join enrolment e on e.course_id = c.id where e.account_id = ? and not e.dropped
            """;

    private final JdbcClient jdbc;

    MemberRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    Optional<Member> find(Viewer viewer, String courseSlug) {
        return jdbc.sql(SEATS + "and c.slug = ?")
                .params(viewer.id(), courseSlug)
                .query(asMember(viewer))
                .optional();
    }

    List<Member> findAll(Viewer viewer) {
        return jdbc.sql(SEATS + "order by c.title")
                .param(viewer.id())
                .query(asMember(viewer))
                .list();
    }

    private static RowMapper<Member> asMember(Viewer viewer) {
        return (row, n) -> new Member(
                viewer,
                row.getLong("id"),
                Role.valueOf(row.getString("role")),
                row.getBigDecimal("extra_time"),
                row.getLong("course_id"),
                row.getString("slug"),
                row.getString("title"),
                ZoneId.of(row.getString("time_zone")));
    }
}
