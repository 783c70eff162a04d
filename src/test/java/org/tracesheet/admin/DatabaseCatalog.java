package org.tracesheet.admin;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.sql.ResultSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import org.springframework.jdbc.core.ConnectionCallback;
import org.springframework.jdbc.core.JdbcTemplate;

/** The database as its driver describes it, so that a new table is covered as soon as it exists. */
record DatabaseCatalog(JdbcTemplate jdbc) {

    record ForeignKey(String table, String column, String target, int onDelete) {}

    List<String> tables() {
        return jdbc.queryForList(
                "select table_name from information_schema.tables where table_schema = current_schema", String.class);
    }

    List<String> columns() {
        return jdbc.queryForList("""
                select lower(table_name || '.' || column_name) from information_schema.columns
                where table_schema = current_schema""", String.class);
    }

    List<ForeignKey> keys() {
        List<String> tables = tables();
        return jdbc.execute((ConnectionCallback<List<ForeignKey>>) connection -> {
            List<ForeignKey> keys = new ArrayList<>();
            for (String table : tables) {
                try (ResultSet key = connection.getMetaData().getImportedKeys(null, connection.getSchema(), table)) {
                    while (key.next()) {
                        keys.add(new ForeignKey(
                                table.toLowerCase(Locale.ROOT),
                                key.getString("FKCOLUMN_NAME").toLowerCase(Locale.ROOT),
                                key.getString("PKTABLE_NAME").toLowerCase(Locale.ROOT),
                                key.getInt("DELETE_RULE")));
                    }
                }
            }
            return keys;
        });
    }

    /** The tables in which any cell holds these words. */
    Set<String> tablesHolding(String words) {
        Set<String> found = new TreeSet<>();
        for (String table : tables()) {
            jdbc.queryForList("select * from \"" + table + "\"").stream()
                    .flatMap(row -> row.values().stream())
                    .map(cell -> cell instanceof byte[] bytes ? new String(bytes, UTF_8) : String.valueOf(cell))
                    .filter(cell -> cell.toLowerCase(Locale.ROOT).contains(words.toLowerCase(Locale.ROOT)))
                    .forEach(cell -> found.add(table.toLowerCase(Locale.ROOT)));
        }
        return found;
    }
}
