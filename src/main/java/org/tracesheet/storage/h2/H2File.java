package org.tracesheet.storage.h2;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.h2.Driver;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.jdbc.datasource.AbstractDataSource;
import org.tracesheet.language.BadInputException;

/** The data source for a data folder's H2 file, which this process holds alone. It reopens it after a failed write. */
public final class H2File extends AbstractDataSource implements Closeable {

    private static final Logger LOG = LoggerFactory.getLogger(H2File.class);

    // Without RETENTION_TIME=0 the file grows by kilobytes at each commit. H2's trace file would quote answers.
    // With statistics, H2 prefers a foreign key's index to a longer one, and reads a student's whole history.
    private static final String SETTINGS =
            ";RETENTION_TIME=0;TRACE_LEVEL_FILE=0;LOCK_TIMEOUT=" + SyncedStatement.LOCK_TIMEOUT.toMillis()
                    + ";DB_CLOSE_ON_EXIT=FALSE;DB_CLOSE_DELAY=-1;QUERY_CACHE_SIZE=64;ANALYZE_AUTO=0";

    /** Another process holds the folder. */
    public static final class FolderInUseException extends BadInputException {
        FolderInUseException(Path folder) {
            super("storage.in-use", folder);
        }
    }

    private final String url;
    private final FileChannel lock;
    private final Set<Connection> open = ConcurrentHashMap.newKeySet();
    private @Nullable H2Store store;

    public H2File(Path folder) throws IOException {
        if (folder.toString().contains(";")) {
            throw new BadInputException("storage.semicolon", folder);
        }
        url = "jdbc:h2:file:" + folder.resolve("tracesheet") + SETTINGS;
        PrivateFiles.folder(folder);
        PrivateFiles.restrict(PrivateFiles.folder(runFolderIn(folder)));
        // H2's own lock would be released between a failed write and the reopening.
        lock = FileChannel.open(
                runFolderIn(folder).resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (!acquire(lock)) {
            lock.close();
            throw new FolderInUseException(folder);
        }
        if (Files.notExists(fileIn(folder))) {
            Files.createFile(fileIn(folder));
        }
        PrivateFiles.restrict(fileIn(folder));
    }

    public static Path fileIn(Path folder) {
        return folder.resolve("tracesheet.mv.db");
    }

    /** Holds the lock file and the backup socket. Only its owner may enter it. */
    public static Path runFolderIn(Path folder) {
        return folder.resolve("run");
    }

    private static boolean acquire(FileChannel lock) throws IOException {
        try {
            return lock.tryLock() != null;
        } catch (OverlappingFileLockException heldInThisProcess) {
            return false;
        }
    }

    @Override
    public synchronized Connection getConnection() throws SQLException {
        if (store != null && store.hasFailed()) {
            // H2 knows an open file by its name, so a connection to the failed store could unregister the new one.
            if (!open.isEmpty()) {
                throw H2Store.failure(null);
            }
            LOG.warn("The database file could not be written. Is the disk full? It is being opened again.");
            store.abandon();
            store = null;
        }
        Connection connection = Driver.load().connect(url, new Properties());
        if (store == null) {
            store = new H2Store(connection);
        } else if (!store.serves(connection)) {
            new H2Store(connection).abandon(); // the store has failed just now, and H2 has reopened it too soon
            throw H2Store.failure(null);
        }
        open.add(connection);
        return SyncedConnection.wrap(connection, store, () -> open.remove(connection));
    }

    @Override
    public Connection getConnection(String user, String password) throws SQLException {
        return getConnection();
    }

    @Override
    public synchronized void close() throws IOException {
        try (lock) {
            if (store != null && store.hasFailed()) {
                store.abandon();
            } else if (store != null) {
                try (Connection last = Driver.load().connect(url, new Properties());
                        Statement statement = last.createStatement()) {
                    statement.execute("shutdown");
                }
            }
            store = null;
        } catch (SQLException e) {
            throw new IOException(e);
        }
    }
}
