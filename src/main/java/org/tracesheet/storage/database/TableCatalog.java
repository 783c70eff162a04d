package org.tracesheet.storage.database;

import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Reads the tables from JDBC's metadata, so that a new migration needs no change to backups. */
public final class TableCatalog {

    /** Names are in lower case, as PostgreSQL has them; {@code sql} is the quoted name in this database. */
    public record SqlColumn(String name, String sql, SqlType type, boolean identity) {}

    public record SqlTable(String name, String sql, List<SqlColumn> columns, List<String> key, Set<String> parents) {

        public List<String> columnNames() {
            return columns.stream().map(SqlColumn::name).toList();
        }

        public String columnList() {
            return String.join(", ", columns.stream().map(SqlColumn::sql).toList());
        }

        /** In key order, so that a row that refers to an earlier one of the same table comes after it. */
        public String selectAll() {
            return "select " + columnList() + " from " + sql
                    + (key.isEmpty() ? "" : " order by " + String.join(", ", key));
        }
    }

    private TableCatalog() {}

    public static List<String> names(Connection connection) throws SQLException {
        return stored(connection).stream().map(TableCatalog::lower).toList();
    }

    /** The tables of a backup, parents first. Sessions are left out, so a restore signs everyone out. */
    public static List<SqlTable> backedUp(Connection connection) throws SQLException {
        List<SqlTable> waiting = new ArrayList<>();
        for (String name : stored(connection)) {
            if (!lower(name).equals(SchemaMigrations.HISTORY)
                    && !MigrationMarker.isMarker(name)
                    && !lower(name).startsWith("spring_session")) {
                waiting.add(describe(connection, name));
            }
        }
        Map<String, SqlTable> ordered = new LinkedHashMap<>();
        while (!waiting.isEmpty()) {
            SqlTable next = waiting.stream()
                    .filter(table -> ordered.keySet().containsAll(table.parents()))
                    .min(Comparator.comparing(SqlTable::name))
                    .orElseThrow(() -> new IllegalStateException("Foreign keys form a cycle among " + waiting));
            waiting.remove(next);
            ordered.put(next.name(), next);
        }
        return List.copyOf(ordered.values());
    }

    /** A {@link MigrationMarker} is dropped last, so that it outlasts a crash in between. */
    public static void dropAll(Connection connection) throws SQLException {
        List<String> names = stored(connection);
        names.sort(Comparator.comparing(MigrationMarker::isMarker));
        for (String name : names) {
            Statements.execute(connection, "drop table " + quoted(name) + " cascade");
        }
    }

    private static List<String> stored(Connection connection) throws SQLException {
        String[] types = {"TABLE", "BASE TABLE"};
        return texts(connection.getMetaData().getTables(null, connection.getSchema(), "%", types), "TABLE_NAME");
    }

    private static SqlTable describe(Connection connection, String name) throws SQLException {
        List<SqlColumn> columns = new ArrayList<>();
        try (Statement query = connection.createStatement();
                ResultSet none = query.executeQuery("select * from " + quoted(name) + " where false")) {
            ResultSetMetaData shape = none.getMetaData();
            for (int i = 1; i <= shape.getColumnCount(); i++) {
                String column = shape.getColumnName(i);
                SqlType type = SqlType.named(shape.getColumnTypeName(i));
                columns.add(new SqlColumn(lower(column), quoted(column), type, shape.isAutoIncrement(i)));
            }
        }
        DatabaseMetaData about = connection.getMetaData();
        List<String> key = texts(about.getPrimaryKeys(null, connection.getSchema(), name), "COLUMN_NAME");
        Set<String> parents = texts(about.getImportedKeys(null, connection.getSchema(), name), "PKTABLE_NAME").stream()
                .filter(parent -> !parent.equals(name))
                .map(TableCatalog::lower)
                .collect(Collectors.toSet());
        List<String> quotedKey = key.stream().map(TableCatalog::quoted).toList();
        return new SqlTable(lower(name), quoted(name), columns, quotedKey, parents);
    }

    private static List<String> texts(ResultSet rows, String column) throws SQLException {
        try (rows) {
            List<String> texts = new ArrayList<>();
            while (rows.next()) {
                texts.add(rows.getString(column));
            }
            return texts;
        }
    }

    private static String quoted(String name) {
        return '"' + name.replace("\"", "\"\"") + '"';
    }

    private static String lower(String name) {
        return name.toLowerCase(Locale.ROOT);
    }
}
