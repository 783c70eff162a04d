package org.tracesheet.storage.database;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.Locale;
import java.util.stream.Stream;
import org.tracesheet.language.BadInputException;

/**
 * An empty table that exists while the schema is being changed. H2 cannot roll back DDL, so after a crash the marker
 * is what shows that the work is unfinished.
 */
public enum MigrationMarker {
    SET_UP("storage.no-tables"),
    RESTORE("storage.unfinished"),
    UPGRADE("storage.half-upgraded");

    private final String messageKey;

    MigrationMarker(String messageKey) {
        this.messageKey = messageKey;
    }

    static boolean isMarker(String table) {
        return Stream.of(values()).anyMatch(marker -> marker.table().equalsIgnoreCase(table));
    }

    static void requireNone(Connection connection) throws SQLException {
        for (MigrationMarker marker : values()) {
            if (marker.isIn(connection)) {
                throw new BadInputException(marker.messageKey);
            }
        }
    }

    public boolean isIn(Connection connection) throws SQLException {
        return TableCatalog.names(connection).contains(table());
    }

    public void begin(Connection connection) throws SQLException {
        Statements.execute(connection, "create table " + table() + " (id integer)");
    }

    public void end(Connection connection) throws SQLException {
        Statements.execute(connection, "drop table if exists " + table());
    }

    private String table() {
        return "unfinished_" + name().toLowerCase(Locale.ROOT);
    }
}
