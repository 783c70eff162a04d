package org.tracesheet.storage;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.concurrent.atomic.AtomicLong;

/** Forces H2's file to disk. Commits that arrive during one sync share the next. */
final class GroupedSync {

    private final AtomicLong committed = new AtomicLong();
    private volatile long synced;

    void afterWrite(Connection connection) throws SQLException {
        syncUpTo(committed.incrementAndGet(), connection);
    }

    void afterOthersWrites(Connection connection) throws SQLException {
        long latest = committed.get();
        if (synced < latest) {
            syncUpTo(latest, connection);
        }
    }

    private synchronized void syncUpTo(long commit, Connection connection) throws SQLException {
        if (synced < commit) {
            long covered = committed.get();
            try (Statement statement = connection.createStatement()) {
                statement.execute("CHECKPOINT SYNC");
            }
            synced = covered;
        }
    }
}
