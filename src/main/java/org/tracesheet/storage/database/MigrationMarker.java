package org.tracesheet.storage.database;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Locale;
import java.util.stream.Stream;
import org.tracesheet.language.BadInputException;

/** H2 cannot roll back a change to its tables. So such work leaves a marker table until it is done, which outlasts a kill. */
public enum MigrationMarker {
    SET_UP("storage.no-tables"),
    RESTORE("storage.unfinished"),
    UPGRADE("storage.half-upgraded");

    private final String refusal;

    MigrationMarker(String refusal) {
        this.refusal = refusal;
    }

    static boolean isMarker(String table) {
        return Stream.of(values()).anyMatch(work -> work.table().equalsIgnoreCase(table));
    }

    static void refuse(Connection connection) throws SQLException {
        for (MigrationMarker work : values()) {
            if (work.isIn(connection)) {
                throw new BadInputException(work.refusal);
            }
        }
    }

    public boolean isIn(Connection connection) throws SQLException {
        return TableCatalog.names(connection).contains(table());
    }

    public void begin(Connection connection) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.execute("create table " + table() + " (id integer)");
        }
    }

    public void end(Connection connection) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.execute("drop table if exists " + table());
        }
    }

    private String table() {
        return "unfinished_" + name().toLowerCase(Locale.ROOT);
    }
}
