package org.tracesheet.lti.score;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.tracesheet.course.publishing.LiveWorksheet;
import org.tracesheet.course.publishing.WorksheetService;
import org.tracesheet.language.Text;

/** How a course's scores are faring, for its instructors. */
@Component
public class DeliveryReportService {
    private static final int MOST_LISTED = 200;
    private static final String COLUMNS = """
             from lti_column c join lti_tie t on t.id = c.tie_id left join lti_score s on s.column_id = c.id
            left join enrolment e on e.id = s.enrolment_id where t.course_id = ?
            """;

    /** A worksheet that has a column, and how many of its scores are in each state. */
    record DeliveryCounts(long id, String worksheet, int sent, int waiting, int held, int refused) {}

    record FailedDelivery(String student, String worksheet, boolean refused, Text reason) {}

    record DeliveryReport(
            List<DeliveryCounts> counts,
            List<FailedDelivery> failed,
            List<String> withoutColumn,
            List<String> doubtful) {}

    private final JdbcClient jdbc;
    private final WorksheetService worksheets;

    DeliveryReportService(JdbcClient jdbc, WorksheetService worksheets) {
        this.jdbc = jdbc;
        this.worksheets = worksheets;
    }

    public DeliveryReport of(long courseId) {
        List<LiveWorksheet> sheets = worksheets.findAll(courseId);
        Map<Long, String> titles = sheets.stream()
                .collect(
                        Collectors.toMap(LiveWorksheet::id, live -> live.sheet().title()));
        List<DeliveryCounts> counts = counts(courseId, titles);
        List<String> withoutColumn = sheets.stream()
                .filter(live -> !live.withdrawn() && live.sheet().rules().mode().counts())
                .filter(live -> counts.stream().noneMatch(deliveryCounts -> deliveryCounts.id() == live.id()))
                .map(live -> live.sheet().title())
                .toList();
        return new DeliveryReport(counts, failed(courseId, titles), withoutColumn, doubtful(courseId));
    }

    public boolean anyRefused(long courseId) {
        return jdbc.sql("select count(*) > 0" + COLUMNS + "and s.state = 'REFUSED' and not e.dropped")
                .param(courseId)
                .query(Boolean.class)
                .single();
    }

    private List<DeliveryCounts> counts(long courseId, Map<Long, String> titles) {
        String query = """
                select c.worksheet_id, count(*) filter (where s.state = 'SENT'),
                count(*) filter (where s.state = 'WAITING'), count(*) filter (where s.state = 'HELD'),
                count(*) filter (where s.state = 'REFUSED' and not e.dropped) %s group by c.worksheet_id order by 1""";
        return jdbc.sql(query.formatted(COLUMNS))
                .param(courseId)
                .query((row, n) -> new DeliveryCounts(
                        row.getLong(1),
                        titles.getOrDefault(row.getLong(1), ""),
                        row.getInt(2),
                        row.getInt(3),
                        row.getInt(4),
                        row.getInt(5)))
                .list();
    }

    private List<FailedDelivery> failed(long courseId, Map<Long, String> titles) {
        return jdbc.sql("select e.name, c.worksheet_id, s.state, s.trouble, s.detail" + COLUMNS + """
                        and s.state in ('WAITING', 'REFUSED') and s.trouble <> '' and not e.dropped
                        order by s.state, e.name, c.worksheet_id limit ?""")
                .params(courseId, MOST_LISTED)
                .query((row, n) -> new FailedDelivery(
                        row.getString(1),
                        titles.getOrDefault(row.getLong(2), ""),
                        row.getString(3).equals("REFUSED"),
                        Text.of(row.getString(4), row.getString(5))))
                .list();
    }

    private List<String> doubtful(long courseId) {
        return jdbc.sql("""
                        select distinct e.name from lti_seat s join enrolment e on e.id = s.enrolment_id
                        where e.course_id = ? and s.doubtful and not e.dropped
                        and (e.roster_id is null or e.email is null) order by 1""").param(courseId).query((row, n) -> row.getString(1)).list();
    }
}
