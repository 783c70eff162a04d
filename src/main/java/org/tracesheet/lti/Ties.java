package org.tracesheet.lti;

import java.net.URI;
import java.util.List;
import java.util.Optional;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.tracesheet.account.Refusal;
import org.tracesheet.language.BadInput;

/** The stored ties, and the gradebook columns of each. Changes are made under the lock of the course. */
@Component
class Ties {
    private final JdbcClient jdbc;
    private final Outbox outbox;

    Ties(JdbcClient jdbc, Outbox outbox) {
        this.jdbc = jdbc;
        this.outbox = outbox;
    }

    Optional<Tie> of(Launch launch) {
        String condition = "platform_id = ? and deployment = ? and context = ?";
        return where(condition, launch.platform().id(), launch.deployment(), launch.context()).stream()
                .findFirst();
    }

    List<Tie> of(long courseId) {
        return where("course_id = ? order by title, id", courseId);
    }

    Tie get(long courseId, long id) {
        return where("course_id = ? and id = ?", courseId, id).stream()
                .findFirst()
                .orElseThrow(Refusal::notFound);
    }

    Tie add(Launch launch, long courseId) {
        try {
            jdbc.sql("""
                            insert into lti_tie (platform_id, deployment, context, course_id, title, members_url, columns_url)
                            values (?, ?, ?, ?, ?, ?, ?)""")
                    .params(launch.platform().id(), launch.deployment(), launch.context(), courseId)
                    .params(launch.courseTitle(), launch.membersUrl(), launch.columnsUrl())
                    .update();
        } catch (DuplicateKeyException meanwhile) {
            throw new BadInput("lti.connect.already");
        }
        return of(launch).orElseThrow();
    }

    /** Follows the LMS's title and addresses. A launch that leaves an address out takes none away. */
    void refresh(Tie tie, Launch launch) {
        String members = launch.membersUrl().isEmpty() ? tie.membersUrl() : launch.membersUrl();
        String columns = launch.columnsUrl().isEmpty() ? tie.columnsUrl() : launch.columnsUrl();
        jdbc.sql("update lti_tie set title = ?, members_url = ?, columns_url = ? where id = ?")
                .params(launch.courseTitle(), members, columns, tie.id())
                .update();
    }

    void remove(Tie tie) {
        jdbc.sql("delete from lti_tie where id = ?").param(tie.id()).update();
    }

    /** Sends a worksheet's scores to a column from now on, those that it has already included. */
    void fillColumn(Tie tie, URI column, long worksheetId) {
        String url = column.toString();
        int changed = jdbc.sql(
                        "update lti_column set worksheet_id = ? where tie_id = ? and url = ? and worksheet_id <> ?")
                .params(worksheetId, tie.id(), url, worksheetId)
                .update();
        int added = jdbc.sql("""
                        insert into lti_column (tie_id, url, worksheet_id) select id, ?, ? from lti_tie t where id = ?
                        and not exists (select 1 from lti_column where tie_id = t.id and url = ?)""").params(url, worksheetId, tie.id(), url).update();
        if (added > 0) {
            outbox.open(tie);
        } else if (changed > 0) {
            outbox.resendColumn(tie, url);
        }
    }

    boolean hasColumn(Tie tie, URI column) {
        return jdbc.sql("select count(*) > 0 from lti_column where tie_id = ? and url = ?")
                .params(tie.id(), column.toString())
                .query(Boolean.class)
                .single();
    }

    private List<Tie> where(String condition, Object... values) {
        return jdbc.sql("select id, platform_id, course_id, title, members_url, columns_url from lti_tie where "
                        + condition)
                .params(values)
                .query((row, n) -> new Tie(
                        row.getLong(1),
                        row.getLong(2),
                        row.getLong(3),
                        row.getString(4),
                        row.getString(5),
                        row.getString(6)))
                .list();
    }
}
