package org.tracesheet.storage.backup;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.tracesheet.storage.database.SchemaMigrations;
import org.tracesheet.storage.database.Statements;
import org.tracesheet.storage.database.TableCatalog;
import org.tracesheet.storage.database.TableCatalog.SqlColumn;
import org.tracesheet.storage.database.TableCatalog.SqlTable;
import tools.jackson.core.json.JsonWriteFeature;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/**
 * Writes a snapshot of a database as gzipped JSON lines: a header, then each table's name and columns followed by its
 * rows, then the number of rows.
 */
final class BackupWriter {

    static final String FORMAT_KEY = "tracesheet-backup";
    static final int FORMAT = 1;

    private static final JsonMapper JSON =
            JsonMapper.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();

    private BackupWriter() {}

    /** Blocks no writer, and keeps only a few rows in memory. */
    static void write(DataSource database, OutputStream target) throws IOException, SQLException {
        try (Connection connection = database.getConnection();
                OutputStream out = new BufferedOutputStream(new GZIPOutputStream(target, 1 << 16))) {
            beginSnapshot(connection);
            ObjectNode header = JSON.createObjectNode()
                    .put(FORMAT_KEY, FORMAT)
                    .put("schema", SchemaMigrations.versionOn(connection));
            writeLine(out, header.put("made", Instant.now().toString()));
            long rows = 0;
            for (SqlTable table : TableCatalog.backedUp(connection)) {
                ObjectNode tableHeader = JSON.createObjectNode().put("table", table.name());
                writeLine(out, tableHeader.putPOJO("columns", table.columnNames()));
                rows += writeRows(connection, table, out);
            }
            writeLine(out, Map.of("rows", rows));
        }
    }

    private static void beginSnapshot(Connection connection) throws SQLException {
        boolean h2 = connection.getMetaData().getDatabaseProductName().equals("H2");
        // H2's repeatable read would fix each table only when it is first read.
        connection.setTransactionIsolation(
                h2 ? Connection.TRANSACTION_SERIALIZABLE : Connection.TRANSACTION_REPEATABLE_READ);
        connection.setAutoCommit(false);
        if (h2) {
            Statements.execute(connection, "set lazy_query_execution true");
        }
    }

    private static long writeRows(Connection connection, SqlTable table, OutputStream out)
            throws IOException, SQLException {
        try (Statement query = connection.createStatement()) {
            query.setFetchSize(200);
            try (ResultSet row = query.executeQuery(table.selectAll())) {
                long rows = 0;
                for (; row.next(); rows++) {
                    List<@Nullable String> values = new ArrayList<>();
                    for (SqlColumn column : table.columns()) {
                        values.add(column.type().read(row, values.size() + 1));
                    }
                    writeLine(out, values);
                }
                return rows;
            }
        }
    }

    private static void writeLine(OutputStream out, Object value) throws IOException {
        out.write(JSON.writeValueAsBytes(value));
        out.write('\n');
    }
}
