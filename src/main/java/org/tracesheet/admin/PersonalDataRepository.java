package org.tracesheet.admin;

import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Timestamp;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.annotation.Transactional;
import org.tracesheet.account.PersonalDataSource;
import org.tracesheet.course.publishing.WorksheetRepository;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Exports all that is stored about a person, except hashes of secrets, as each {@link PersonalDataSource} declares. */
@Repository
class PersonalDataRepository {

    private static final Set<String> JSON_COLUMNS = Set.of("given", "typed");

    private final JdbcClient jdbc;
    private final List<PersonalDataSource> sources;
    private final WorksheetRepository worksheets;

    PersonalDataRepository(JdbcClient jdbc, List<PersonalDataSource> sources, WorksheetRepository worksheets) {
        this.jdbc = jdbc;
        this.sources = sources;
        this.worksheets = worksheets;
    }

    @Transactional(readOnly = true)
    ObjectNode export(Person person) {
        Map<String, Long[]> ids = new HashMap<>();
        ids.put("account", Stream.ofNullable(person.accountId()).toArray(Long[]::new));
        ids.put("seats", person.seatIds().toArray(Long[]::new));
        ObjectNode export = JsonMapper.shared().createObjectNode();
        for (PersonalDataSource source : sources) {
            for (PersonalDataSource.ExportSection section : source.sections()) {
                var rows = jdbc.sql(section.query()).params(ids).query(PersonalDataRepository::toJson);
                ArrayNode list = export.putArray(section.title()).addAll(rows.list());
                ids.putIfAbsent(section.title(), numbers(list, "id").toArray(Long[]::new));
            }
        }
        addWorksheetSlugs(export);
        return export;
    }

    /** The query of sittings cannot join the worksheets, as another package owns that table. */
    private void addWorksheetSlugs(ObjectNode export) {
        Map<Long, String> slugs = worksheets.findSlugs(numbers(export.withArrayProperty("seats"), "course-id"));
        ArrayNode sittings = export.withArrayProperty("sittings");
        for (int i = 0; i < sittings.size(); i++) {
            ObjectNode sitting = sittings.get(i).asObject();
            String slug = slugs.get(sitting.get("worksheet-id").longValue());
            sittings.set(i, sittings.objectNode().put("worksheet", slug).setAll(sitting));
        }
    }

    private static List<Long> numbers(ArrayNode rows, String key) {
        return rows.valueStream()
                .filter(row -> row.has(key))
                .map(row -> row.get(key).longValue())
                .toList();
    }

    private static ObjectNode toJson(ResultSet row, int number) throws SQLException {
        ObjectNode json = JsonMapper.shared().createObjectNode();
        ResultSetMetaData columns = row.getMetaData();
        for (int i = 1; i <= columns.getColumnCount(); i++) {
            String name = columns.getColumnLabel(i).toLowerCase(Locale.ROOT).replace('_', '-');
            Object value = row.getObject(i);
            if (value instanceof Timestamp || value instanceof OffsetDateTime) {
                Instant instant = row.getObject(i, OffsetDateTime.class).toInstant();
                json.put(name, instant.toString());
            } else if (value instanceof Long whole) {
                json.put(name, whole);
            } else if (value != null && JSON_COLUMNS.contains(name)) {
                json.set(name, JsonMapper.shared().readTree(row.getString(i)));
            } else if (!name.endsWith("-hash")) {
                json.putPOJO(name, value);
            }
        }
        return json;
    }
}
