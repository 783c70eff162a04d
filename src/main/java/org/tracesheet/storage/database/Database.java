package org.tracesheet.storage.database;

import com.zaxxer.hikari.HikariDataSource;
import java.io.Closeable;
import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import javax.sql.DataSource;
import org.springframework.core.NestedExceptionUtils;
import org.tracesheet.storage.h2.H2File;

/** An opened {@link DatabaseLocation}, of either kind. */
public final class Database implements Closeable {

    /** Any number that no other program on the same database locks. */
    private static final long MAINTENANCE_LOCK = 0x7472_6163_6573L;

    public interface ConnectionWork {
        void run(Connection connection) throws IOException, SQLException;
    }

    private final DatabaseLocation location;
    private final DataSource connections;
    private final Deque<Closeable> held = new ArrayDeque<>();

    public Database(DatabaseLocation location) throws IOException {
        this.location = location;
        if (location.isH2()) {
            H2File file = new H2File(location);
            held.push(file);
            connections = file;
        } else {
            connections = location.postgres(Duration.ZERO);
        }
    }

    public DatabaseLocation location() {
        return location;
    }

    /** Unpooled, and with no limit on how long a statement takes. */
    public DataSource connections() {
        return connections;
    }

    public HikariDataSource pool() {
        HikariDataSource pool = new HikariDataSource();
        pool.setDataSource(location.isH2() ? connections : location.postgres(Duration.ofMinutes(1)));
        return pool;
    }

    /** Waits for any other node's upgrade or restore. An H2 file has no other node. */
    public void alone(ConnectionWork connectionWork) throws IOException, SQLException {
        try (Connection connection = connections.getConnection();
                Statement statement = connection.createStatement()) {
            if (!location.isH2()) {
                statement.execute("select pg_advisory_lock(" + MAINTENANCE_LOCK + ")");
            }
            connectionWork.run(connection);
        }
    }

    /** Has something closed just before this is. */
    public void closeFirst(Closeable other) {
        held.push(other);
    }

    /** Has something closed just after this is. */
    public void closeLast(Closeable other) {
        held.addLast(other);
    }

    @Override
    public void close() throws IOException {
        while (!held.isEmpty()) {
            held.pop().close();
        }
    }

    /** The first line of the database's own words; the rest may quote data. */
    public static String causeOf(Exception failure) {
        String message = String.valueOf(
                NestedExceptionUtils.getMostSpecificCause(failure).getMessage());
        return message.lines().findFirst().orElse("");
    }
}
