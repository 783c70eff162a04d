package org.tracesheet.storage.database;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Optional;

/** One-off SQL on a given connection, for maintenance that runs before Spring's JDBC support exists. */
public final class Statements {

    private Statements() {}

    public static void execute(Connection connection, String sql) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }

    /** The first column of the first row; empty if there is no row, or the value is null. */
    public static Optional<String> firstValue(Connection connection, String query) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet row = statement.executeQuery(query)) {
            return Optional.ofNullable(row.next() ? row.getString(1) : null);
        }
    }
}
