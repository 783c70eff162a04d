package org.tracesheet.storage;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.concurrent.atomic.AtomicLong;
import org.h2.engine.Database;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.mvstore.MVStore;
import org.jspecify.annotations.Nullable;

/**
 * One opening of the H2 file, which lasts until a write fails. This class alone reaches beneath JDBC, as SQL offers
 * neither a sync that waits for H2's background writer nor a way to ask whether the store has failed.
 */
final class H2Store {

    private final Database engine;
    private final MVStore file;
    private final AtomicLong committed = new AtomicLong();
    private volatile long synced;

    H2Store(Connection connection) {
        engine = session(connection).getDatabase();
        file = engine.getStore().getMvStore();
    }

    static boolean hasChanges(Connection connection) {
        return session(connection).hasPendingTransaction();
    }

    /** A failure whose state tells the pool to throw the connection away. */
    static SQLException failure(@Nullable Throwable cause) {
        return new SQLException("The database file could not be written, and will be opened again.", "08006", cause);
    }

    boolean serves(Connection connection) {
        return engine.equals(session(connection).getDatabase());
    }

    boolean hasFailed() {
        return file.isClosed() || file.getPanicException() != null;
    }

    void abandon() {
        engine.shutdownImmediately();
    }

    void syncAfterWrite() throws SQLException {
        syncUpTo(committed.incrementAndGet());
    }

    void syncOthersWrites() throws SQLException {
        long latest = committed.get();
        if (synced < latest) {
            syncUpTo(latest);
        }
    }

    /** Commits that arrive during one sync share the next. */
    private synchronized void syncUpTo(long commit) throws SQLException {
        if (synced >= commit) {
            return;
        }
        long covered = committed.get();
        try {
            if (file.commit() < 0) {
                // Nothing was left to write, so the background writer has taken it. Wait until that has written it.
                file.executeFilestoreOperation(() -> {});
            }
            file.sync();
        } catch (RuntimeException refused) {
            // The system may have dropped what it failed to sync, so a later success would prove nothing.
            file.closeImmediately();
            throw failure(refused);
        }
        if (hasFailed()) {
            throw failure(file.getPanicException());
        }
        synced = covered;
    }

    private static SessionLocal session(Connection connection) {
        return (SessionLocal) ((JdbcConnection) connection).getSession();
    }
}
