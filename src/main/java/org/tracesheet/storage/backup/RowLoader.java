package org.tracesheet.storage.backup;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tracesheet.language.BadInputException;
import org.tracesheet.storage.database.Statements;
import org.tracesheet.storage.database.TableCatalog;
import org.tracesheet.storage.database.TableCatalog.SqlColumn;
import org.tracesheet.storage.database.TableCatalog.SqlTable;
import tools.jackson.databind.JsonNode;

/** Inserts a backup's rows, in batches, into the newly created tables of its own schema version. */
final class RowLoader {

    private static final int BATCH_ROWS = 1000;
    private static final int BATCH_CHARACTERS = 4_000_000;

    private final Connection connection;
    private final boolean allowsNul;
    private final List<SqlTable> tables;
    private final Set<String> filled = new HashSet<>();
    private final List<JsonNode> batch = new ArrayList<>();
    private long characters;
    private @Nullable SqlTable table;
    private List<String> columns = List.of();

    RowLoader(Connection connection, boolean allowsNul) throws SQLException {
        this.connection = connection;
        this.allowsNul = allowsNul;
        tables = TableCatalog.backedUp(connection);
        // Rows that a migration puts in are in the backup too.
        for (int i = tables.size() - 1; i >= 0; i--) {
            Statements.execute(connection, "delete from " + tables.get(i).sql());
        }
        connection.setAutoCommit(false);
    }

    void accept(JsonNode line) throws SQLException {
        if (line.isObject()) {
            flush();
            begin(line);
            return;
        }
        if (table == null || line.size() != columns.size()) {
            throw new BadInputException("storage.restore.misfit", table == null ? "" : table.name());
        }
        batch.add(line);
        line.forEach(value -> characters += value.asString("").length());
        if (batch.size() == BATCH_ROWS || characters > BATCH_CHARACTERS) {
            flush();
        }
    }

    void finish() throws SQLException {
        flush();
        for (SqlTable one : tables) {
            if (!filled.contains(one.name())) {
                throw new BadInputException("storage.restore.misfit", one.name());
            }
            for (SqlColumn column : one.columns()) {
                if (column.identity()) {
                    restartIdentity(one.sql(), column.sql());
                }
            }
        }
        connection.commit();
    }

    private void begin(JsonNode header) {
        String name = header.path("table").asString();
        columns = header.path("columns").valueStream().map(JsonNode::asString).toList();
        table = tables.stream()
                .filter(one -> one.name().equals(name))
                .filter(one -> Set.copyOf(one.columnNames()).equals(Set.copyOf(columns)))
                .findFirst()
                .orElseThrow(() -> new BadInputException("storage.restore.misfit", name));
        filled.add(name);
    }

    private void flush() throws SQLException {
        if (table == null || batch.isEmpty()) {
            return;
        }
        List<SqlColumn> targets = table.columns();
        String placeholders = String.join(", ", Collections.nCopies(targets.size(), "?"));
        try (PreparedStatement insert = connection.prepareStatement(
                "insert into " + table.sql() + " (" + table.columnList() + ") values (" + placeholders + ")")) {
            for (JsonNode row : batch) {
                for (int i = 0; i < targets.size(); i++) {
                    SqlColumn target = targets.get(i);
                    target.type().write(insert, i + 1, text(row.path(columns.indexOf(target.name()))));
                }
                insert.addBatch();
            }
            insert.executeBatch();
        } catch (IllegalArgumentException | DateTimeException notOfItsType) {
            throw new BadInputException("storage.restore.misfit", table.name());
        }
        connection.commit();
        batch.clear();
        characters = 0;
    }

    private @Nullable String text(JsonNode value) {
        if (value.isNull()) {
            return null;
        }
        return allowsNul ? value.asString() : value.asString().replace('\0', '\uFFFD');
    }

    private void restartIdentity(String tableSql, String columnSql) throws SQLException {
        String query = "select max(" + columnSql + ") from " + tableSql;
        long next = Long.parseLong(Statements.firstValue(connection, query).orElse("0")) + 1;
        String alter = "alter table " + tableSql + " alter column " + columnSql + " restart with " + next;
        Statements.execute(connection, alter);
    }
}
