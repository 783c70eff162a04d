package org.tracesheet.storage.h2;

import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import org.h2.engine.Database;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.mvstore.MVStore;
import org.jspecify.annotations.Nullable;

/**
 * One opening of the H2 file, which lasts until a write fails. It is the only class that uses H2 beneath JDBC.
 *
 * <p>A checkpoint saves the tables and the undo logs one after another. If they change meanwhile, the file holds part
 * of a transaction, which a crash makes permanent. So H2's background writer is stopped, and each commit is followed by
 * a checkpoint under the {@link CheckpointLock}, then an fsync. Concurrent commits share both (group commit).
 */
final class H2Store {

    private static final int SYNCS_BETWEEN_COMPACTIONS = 16;
    private static final int MIN_PERCENT_IN_USE = 50;
    private static final int MAX_BYTES_MOVED = 256 << 10;

    private final CheckpointLock checkpointLock = new CheckpointLock();
    private final Database engine;
    private final MVStore file;
    private final AtomicLong committed = new AtomicLong();
    private volatile long synced;
    private long syncs;

    H2Store(Connection connection) {
        engine = session(connection).getDatabase();
        file = engine.getStore().getMvStore();
        file.setAutoCommitDelay(0); // waits for the background writer to end
        file.setAutoCommitDelay(-1); // at 0, each commit would save
    }

    static boolean hasChanges(Connection connection) {
        return session(connection).hasPendingTransaction();
    }

    static void setLockTimeout(Connection connection, Duration timeout) {
        session(connection).setLockTimeout((int) timeout.toMillis());
    }

    /** A failure whose SQL state tells the pool to discard the connection. */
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

    CheckpointLock checkpointLock() {
        return checkpointLock;
    }

    /** Counts a commit that changed something, and returns once it is on disk. */
    void syncAfterWrite() throws SQLException {
        syncUpTo(committed.incrementAndGet());
    }

    /** Returns once every commit counted so far is on disk. */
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
        AtomicLong covered = new AtomicLong();
        try {
            if (++syncs % SYNCS_BETWEEN_COMPACTIONS == 0) {
                // Moves what is still in use out of old chunks, so that their space can be used again.
                file.compact(MIN_PERCENT_IN_USE, MAX_BYTES_MOVED);
            }
            checkpointLock.runCheckpoint(() -> {
                covered.set(committed.get());
                file.commit();
            });
            file.sync();
        } catch (RuntimeException refused) {
            // The operating system may have dropped what it failed to sync, so a later success would prove nothing.
            file.closeImmediately();
            throw failure(refused);
        }
        if (hasFailed()) {
            throw failure(file.getPanicException());
        }
        synced = covered.get();
    }

    private static SessionLocal session(Connection connection) {
        return (SessionLocal) ((JdbcConnection) connection).getSession();
    }
}
