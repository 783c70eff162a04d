package org.tracesheet.storage.database;

import com.zaxxer.hikari.HikariDataSource;
import java.io.Closeable;
import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import javax.sql.DataSource;
import org.springframework.core.NestedExceptionUtils;
import org.tracesheet.storage.h2.H2File;

/** An open database, H2 or PostgreSQL, with the resources that must be closed with it. */
public final class Database implements Closeable {

    /** The id of a PostgreSQL advisory lock: any number that no other program uses. */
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
            H2File file = new H2File(location.folder());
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

    /** Runs an upgrade or a restore, after any other node's has ended. An H2 file has no other node. */
    public void withMaintenanceLock(ConnectionWork work) throws IOException, SQLException {
        try (Connection connection = connections.getConnection()) {
            if (!location.isH2()) {
                Statements.execute(connection, "select pg_advisory_lock(" + MAINTENANCE_LOCK + ")");
            }
            work.run(connection);
        }
    }

    /** Closes {@code other} just before the database. */
    public void closeBefore(Closeable other) {
        held.push(other);
    }

    /** Closes {@code other} just after the database. */
    public void closeAfter(Closeable other) {
        held.addLast(other);
    }

    @Override
    public void close() throws IOException {
        while (!held.isEmpty()) {
            held.pop().close();
        }
    }

    /** The first line of the database's error message. The rest may quote data. */
    public static String causeOf(Exception failure) {
        Throwable cause = NestedExceptionUtils.getMostSpecificCause(failure);
        return String.valueOf(cause.getMessage()).lines().findFirst().orElse("");
    }
}
