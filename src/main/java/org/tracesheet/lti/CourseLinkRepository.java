package org.tracesheet.lti;

import java.util.List;
import java.util.Optional;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.tracesheet.language.BadInputException;

/** Course links, and the worksheet that fills each of their line items. Lock the course before adding to either. */
@Repository
public class CourseLinkRepository {
    private final JdbcClient jdbc;

    CourseLinkRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    public Optional<CourseLink> find(Launch launch) {
        return jdbc.sql("select * from lti_tie where platform_id = ? and deployment = ? and context = ?")
                .params(launch.platform().id(), launch.deployment(), launch.contextId())
                .query(CourseLink.class)
                .optional();
    }

    public CourseLink get(Launch launch) {
        return find(launch).orElseThrow(() -> Launch.refused("lti.enter.untied"));
    }

    public List<CourseLink> findAll(long courseId) {
        return jdbc.sql("select * from lti_tie where course_id = ? order by title, id")
                .param(courseId)
                .query(CourseLink.class)
                .list();
    }

    public CourseLink add(Launch launch, long courseId) {
        try {
            jdbc.sql("""
                    insert into lti_tie (platform_id, deployment, context, course_id, title, members_url, columns_url)
                    values (?, ?, ?, ?, ?, ?, ?)""")
                    .params(launch.platform().id(), launch.deployment(), launch.contextId(), courseId)
                    .params(launch.courseTitle(), launch.membersUrl(), launch.lineItemsUrl())
                    .update();
        } catch (DuplicateKeyException linkedMeanwhile) {
            throw new BadInputException("lti.connect.already");
        }
        return get(launch);
    }

    /** Takes the title and the service URLs from a launch. A URL that the launch leaves out is kept. */
    public void refresh(CourseLink link, Launch launch) {
        String members = launch.membersUrl().isEmpty() ? link.membersUrl() : launch.membersUrl();
        String lineItems = launch.lineItemsUrl().isEmpty() ? link.columnsUrl() : launch.lineItemsUrl();
        jdbc.sql("update lti_tie set title = ?, members_url = ?, columns_url = ? where id = ?")
                .params(launch.courseTitle(), members, lineItems, link.id())
                .update();
    }

    public void delete(CourseLink link) {
        jdbc.sql("delete from lti_tie where id = ?").param(link.id()).update();
    }

    public Optional<Long> findWorksheetId(CourseLink link, String lineItemUrl) {
        return jdbc.sql("select worksheet_id from lti_column where tie_id = ? and url = ?")
                .params(link.id(), lineItemUrl)
                .query(Long.class)
                .optional();
    }

    /** Does nothing if the link has been deleted meanwhile. */
    public void addLineItem(CourseLink link, String url, long worksheetId) {
        jdbc.sql("insert into lti_column (tie_id, url, worksheet_id) select id, ?, ? from lti_tie where id = ?")
                .params(url, worksheetId, link.id())
                .update();
    }

    public void updateLineItem(CourseLink link, String url, long worksheetId) {
        jdbc.sql("update lti_column set worksheet_id = ? where tie_id = ? and url = ?")
                .params(worksheetId, link.id(), url)
                .update();
    }
}
