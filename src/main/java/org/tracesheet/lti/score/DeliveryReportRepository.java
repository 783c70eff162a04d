package org.tracesheet.lti.score;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.tracesheet.course.Enrolment;
import org.tracesheet.course.EnrolmentRepository;
import org.tracesheet.course.publishing.LiveWorksheet;
import org.tracesheet.course.publishing.WorksheetService;
import org.tracesheet.language.Text;

/** Reports the delivery of a course's scores to its instructors. Dropped students' failures are left out. */
@Repository
public class DeliveryReportRepository {
    private static final int MAX_LISTED = 200;
    private static final String FROM = """
             from lti_column c join lti_tie t on t.id = c.tie_id left join lti_score s on s.column_id = c.id
            where t.course_id = :course
            """;

    /** How many of a worksheet's scores are in each state. */
    record DeliveryCounts(long worksheetId, int sent, int waiting, int held, int refused) {}

    record FailedDelivery(long enrolmentId, long worksheetId, boolean refused, String trouble, String detail) {
        public Text reason() {
            return Text.of(trouble, detail);
        }
    }

    /** {@code titles} is by worksheet id, and {@code names} by seat id. */
    public record DeliveryReport(
            List<DeliveryCounts> counts,
            List<FailedDelivery> failed,
            List<String> withoutColumn,
            Map<Long, String> titles,
            Map<Long, String> names) {}

    private final JdbcClient jdbc;
    private final WorksheetService worksheets;
    private final EnrolmentRepository enrolments;

    DeliveryReportRepository(JdbcClient jdbc, WorksheetService worksheets, EnrolmentRepository enrolments) {
        this.jdbc = jdbc;
        this.worksheets = worksheets;
        this.enrolments = enrolments;
    }

    public DeliveryReport report(long courseId) {
        List<LiveWorksheet> sheets = worksheets.findAll(courseId);
        List<Enrolment> seats = enrolments.findByCourseIdOrderByName(courseId);
        List<DeliveryCounts> counts = counts(courseId, seats);
        List<String> withoutColumn = sheets.stream()
                .filter(live ->
                        !live.withdrawn() && live.worksheet().rules().mode().counts())
                .filter(live -> counts.stream().noneMatch(count -> count.worksheetId() == live.id()))
                .map(live -> live.worksheet().title())
                .toList();
        var titles = sheets.stream()
                .collect(toMap(LiveWorksheet::id, live -> live.worksheet().title()));
        var names = seats.stream().collect(toMap(Enrolment::id, Enrolment::name));
        return new DeliveryReport(counts, failures(courseId, seats), withoutColumn, titles, names);
    }

    public boolean anyRefused(long courseId) {
        return counts(courseId, enrolments.findByCourseIdOrderByName(courseId)).stream()
                .anyMatch(count -> count.refused() > 0);
    }

    private List<DeliveryCounts> counts(long courseId, List<Enrolment> seats) {
        Long[] dropped =
                seats.stream().filter(Enrolment::isDropped).map(Enrolment::id).toArray(Long[]::new);
        return jdbc.sql("""
                select c.worksheet_id, count(*) filter (where s.state = 'SENT') as sent,
                count(*) filter (where s.state = 'WAITING') as waiting,
                count(*) filter (where s.state = 'HELD') as held,
                count(*) filter (where s.state = 'REFUSED' and not (s.enrolment_id = any(:dropped))) as refused
                """ + FROM + "group by c.worksheet_id order by 1")
                .params(Map.of("course", courseId, "dropped", dropped))
                .query(DeliveryCounts.class)
                .list();
    }

    /** Refused scores first, then in the order of {@code seats}. */
    private List<FailedDelivery> failures(long courseId, List<Enrolment> seats) {
        String select = "select s.enrolment_id, c.worksheet_id, s.state = 'REFUSED' as refused, s.trouble, s.detail";
        var bySeat = jdbc
                .sql(select + FROM + "and s.state in ('WAITING', 'REFUSED') and s.trouble <> '' order by 2")
                .param("course", courseId)
                .query(FailedDelivery.class)
                .list()
                .stream()
                .collect(groupingBy(FailedDelivery::enrolmentId));
        return seats.stream()
                .filter(seat -> !seat.isDropped())
                .flatMap(seat -> bySeat.getOrDefault(seat.id(), List.of()).stream())
                .sorted(Comparator.comparing(failure -> !failure.refused()))
                .limit(MAX_LISTED)
                .toList();
    }
}
