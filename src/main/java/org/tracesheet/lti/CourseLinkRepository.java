package org.tracesheet.lti;

import java.net.URI;
import java.util.List;
import java.util.Optional;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.tracesheet.language.BadInputException;
import org.tracesheet.lti.score.ScoreOutboxRepository;
import org.tracesheet.web.HttpStatusException;

/** The stored ties, and the gradebook columns of each. Changes are made under the lock of the course. */
@Component
public class CourseLinkRepository {
    private final JdbcClient jdbc;
    private final ScoreOutboxRepository outbox;

    CourseLinkRepository(JdbcClient jdbc, ScoreOutboxRepository outbox) {
        this.jdbc = jdbc;
        this.outbox = outbox;
    }

    public Optional<CourseLink> of(Launch launch) {
        String condition = "platform_id = ? and deployment = ? and context = ?";
        return where(condition, launch.platform().id(), launch.deployment(), launch.context()).stream()
                .findFirst();
    }

    public List<CourseLink> of(long courseId) {
        return where("course_id = ? order by title, id", courseId);
    }

    public CourseLink get(long courseId, long id) {
        return where("course_id = ? and id = ?", courseId, id).stream()
                .findFirst()
                .orElseThrow(HttpStatusException::notFound);
    }

    public CourseLink add(Launch launch, long courseId) {
        try {
            jdbc.sql("""
                            insert into lti_tie (platform_id, deployment, context, course_id, title, members_url, columns_url)
                            values (?, ?, ?, ?, ?, ?, ?)""")
                    .params(launch.platform().id(), launch.deployment(), launch.context(), courseId)
                    .params(launch.courseTitle(), launch.membersUrl(), launch.columnsUrl())
                    .update();
        } catch (DuplicateKeyException meanwhile) {
            throw new BadInputException("lti.connect.already");
        }
        return of(launch).orElseThrow();
    }

    /** Follows the LMS's title and addresses. A launch that leaves an address out takes none away. */
    public void refresh(CourseLink link, Launch launch) {
        String members = launch.membersUrl().isEmpty() ? link.membersUrl() : launch.membersUrl();
        String columns = launch.columnsUrl().isEmpty() ? link.columnsUrl() : launch.columnsUrl();
        jdbc.sql("update lti_tie set title = ?, members_url = ?, columns_url = ? where id = ?")
                .params(launch.courseTitle(), members, columns, link.id())
                .update();
    }

    public void remove(CourseLink link) {
        jdbc.sql("delete from lti_tie where id = ?").param(link.id()).update();
    }

    /** Sends a worksheet's scores to a column from now on, those that it has already included. */
    public void fillColumn(CourseLink link, URI column, long worksheetId) {
        String url = column.toString();
        int changed = jdbc.sql(
                        "update lti_column set worksheet_id = ? where tie_id = ? and url = ? and worksheet_id <> ?")
                .params(worksheetId, link.id(), url, worksheetId)
                .update();
        int added = jdbc.sql("""
                        insert into lti_column (tie_id, url, worksheet_id) select id, ?, ? from lti_tie t where id = ?
                        and not exists (select 1 from lti_column where tie_id = t.id and url = ?)""").params(url, worksheetId, link.id(), url).update();
        if (added > 0) {
            outbox.open(link);
        } else if (changed > 0) {
            outbox.resendColumn(link, url);
        }
    }

    public boolean hasColumn(CourseLink link, URI column) {
        return jdbc.sql("select count(*) > 0 from lti_column where tie_id = ? and url = ?")
                .params(link.id(), column.toString())
                .query(Boolean.class)
                .single();
    }

    private List<CourseLink> where(String condition, Object... values) {
        return jdbc.sql("select id, platform_id, course_id, title, members_url, columns_url from lti_tie where "
                        + condition)
                .params(values)
                .query((row, n) -> new CourseLink(
                        row.getLong(1),
                        row.getLong(2),
                        row.getLong(3),
                        row.getString(4),
                        row.getString(5),
                        row.getString(6)))
                .list();
    }
}
