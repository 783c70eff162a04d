package org.tracesheet.admin;

import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Timestamp;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** All that is stored about a person, table by table, but for the hashes of their secrets. */
@Component
class PersonalDataExportRepository {

    /** Rows of one table. {@code query} may use {@code :account} and {@code :seats}. */
    record ExportSection(String title, String table, String query) {

        static ExportSection of(String title, String table, String condition) {
            return new ExportSection(title, table, "select * from " + table + " where " + condition);
        }
    }

    private static final String OF_ACCOUNT = "account_id = :account";
    private static final String OF_SEATS = "enrolment_id in (:seats)";
    private static final String OF_SITTINGS = within("sitting", "sitting", OF_SEATS);
    private static final String OF_RESULTS = within("result", "question_result", OF_SITTINGS);
    private static final String OF_SUBMISSIONS = within("submission", "submission", OF_RESULTS);

    /** A test holds this list to the schema. Of what staff did to other people, it has only that they did it. */
    static final List<ExportSection> HOLDINGS = List.of(
            ExportSection.of("account", "account", "id = :account"),
            ExportSection.of("api-tokens", "api_token", OF_ACCOUNT),
            ExportSection.of("single-sign-on", "sso_identity", OF_ACCOUNT),
            new ExportSection("seats", "enrolment", """
                    select c.slug as course, e.* from enrolment e join course c on c.id = e.course_id
                    where e.id in (:seats)"""),
            ExportSection.of("lms-identities", "lti_identity", OF_ACCOUNT),
            ExportSection.of("lms-seats", "lti_seat", OF_SEATS),
            ExportSection.of("lms-scores", "lti_score", OF_SEATS),
            ExportSection.of("lms-keys", "lms_key", OF_SEATS),
            new ExportSection("sittings", "sitting", """
                    select w.slug as worksheet, s.* from sitting s join worksheet w on w.id = s.worksheet_id
                    where s.enrolment_id in (:seats)"""),
            ExportSection.of("results", "question_result", OF_SITTINGS),
            ExportSection.of("handouts", "handout", OF_RESULTS),
            ExportSection.of("drafts", "draft", within("handout", "handout", OF_RESULTS)),
            ExportSection.of("submissions", "submission", OF_RESULTS),
            ExportSection.of("rubric-marks", "rubric_mark", OF_SUBMISSIONS),
            ExportSection.of("replaced-marks", "replaced_marking", OF_SUBMISSIONS),
            ExportSection.of("grade-changes", "grade_change", OF_SEATS),
            ExportSection.of("worksheets-written", "worksheet_version", "author_id = :account"),
            ExportSection.of("regrades-made", "regrade", "author_id = :account"),
            ExportSection.of("answers-being-marked", "marking_claim", "marker_id in (:seats)"),
            new ExportSection("answers-marked", "rubric_mark", """
                    select submission_id from rubric_mark where marker_id = :account"""),
            new ExportSection("grade-changes-made", "grade_change", """
                    select id, worksheet_id, made, action from grade_change where author_id = :account"""));

    private static final Set<String> JSON_COLUMNS = Set.of("given", "typed");

    private final JdbcClient jdbc;

    PersonalDataExportRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    @Transactional(readOnly = true)
    ObjectNode of(Person person) {
        ObjectNode dossier = JsonMapper.shared().createObjectNode();
        for (ExportSection exportSection : HOLDINGS) {
            dossier.putArray(exportSection.title())
                    .addAll(jdbc.sql(exportSection.query())
                            .params(person.keys())
                            .query((row, number) -> json(row))
                            .list());
        }
        return dossier;
    }

    private static String within(String parent, String table, String condition) {
        return parent + "_id in (select id from " + table + " where " + condition + ")";
    }

    private static ObjectNode json(ResultSet row) throws SQLException {
        ObjectNode json = JsonMapper.shared().createObjectNode();
        ResultSetMetaData columns = row.getMetaData();
        for (int i = 1; i <= columns.getColumnCount(); i++) {
            String name = columns.getColumnLabel(i).toLowerCase(Locale.ROOT).replace('_', '-');
            Object value = row.getObject(i);
            if (value instanceof Timestamp || value instanceof OffsetDateTime) {
                json.put(
                        name, row.getObject(i, OffsetDateTime.class).toInstant().toString());
            } else if (value != null && JSON_COLUMNS.contains(name)) {
                json.set(name, JsonMapper.shared().readTree(row.getString(i)));
            } else if (!name.endsWith("-hash")) {
                json.putPOJO(name, value);
            }
        }
        return json;
    }
}
