package org.tracesheet.storage.backup;

import static java.net.StandardProtocolFamily.UNIX;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.Channels;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tracesheet.language.BadInputException;
import org.tracesheet.storage.database.Database;
import org.tracesheet.storage.database.DatabaseLocation;
import org.tracesheet.storage.h2.H2File;

/**
 * The Unix socket by which a command backs up an H2 file that a server holds: whoever connects is sent a backup. It
 * reads no request, has no port, and lies in a folder that only the data's owner may enter.
 */
public final class BackupSocket implements Closeable {

    private static final Logger LOG = LoggerFactory.getLogger(BackupSocket.class);
    private static final String NAME = "backup.socket";
    private static final int MAX_ADDRESS_BYTES = 100;

    private interface SocketOpener<T> {
        T at(UnixDomainSocketAddress address) throws IOException;
    }

    private final Database database;
    private final Path file;
    private final ServerSocketChannel listener;

    private BackupSocket(Database database) throws IOException {
        this.database = database;
        file = socketOf(database.location());
        Files.deleteIfExists(file);
        listener = open(file, address -> ServerSocketChannel.open(UNIX).bind(address));
    }

    public static void listen(Database database) {
        try {
            BackupSocket socket = new BackupSocket(database);
            database.closeBefore(socket);
            Thread thread = new Thread(socket::serve, "backups");
            thread.setDaemon(true);
            thread.start();
        } catch (IOException | UnsupportedOperationException failure) {
            LOG.warn(
                    "The data folder cannot hold a socket, so backup and export need the server stopped: {}",
                    failure.toString());
        }
    }

    static void fetch(DatabaseLocation from, OutputStream out) throws IOException {
        SocketChannel server;
        try {
            server = open(socketOf(from), SocketChannel::open);
        } catch (IOException nobodyListens) {
            throw new BadInputException("storage.backup.no-answer", from.folder());
        }
        try (server) {
            Channels.newInputStream(server).transferTo(out);
        }
    }

    @Override
    public void close() throws IOException {
        listener.close();
        Files.deleteIfExists(file);
    }

    private void serve() {
        while (listener.isOpen()) {
            try (SocketChannel caller = listener.accept()) {
                // H2 reuses no space while a snapshot is open, so a caller that has stopped reading is cut off.
                CompletableFuture.delayedExecutor(30, TimeUnit.MINUTES).execute(() -> disconnect(caller));
                BackupWriter.write(database.connections(), Channels.newOutputStream(caller));
            } catch (IOException | SQLException | RuntimeException failure) {
                if (listener.isOpen()) {
                    LOG.warn("A backup was not finished: {}", Database.causeOf(failure));
                }
            }
        }
    }

    private static void disconnect(SocketChannel caller) {
        try {
            caller.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Path socketOf(DatabaseLocation location) {
        return H2File.runFolderIn(location.folder()).resolve(NAME);
    }

    /** A Unix socket's path must be short, so a deep folder is reached through a symbolic link. */
    private static <T> T open(Path socket, SocketOpener<T> opener) throws IOException {
        if (socket.toString().getBytes(UTF_8).length <= MAX_ADDRESS_BYTES) {
            return opener.at(UnixDomainSocketAddress.of(socket));
        }
        Path shortFolder = Files.createTempDirectory("ts");
        Path link = shortFolder.resolve("run");
        try {
            Files.createSymbolicLink(link, socket.getParent());
            return opener.at(UnixDomainSocketAddress.of(link.resolve(NAME)));
        } finally {
            Files.deleteIfExists(link);
            Files.delete(shortFolder);
        }
    }
}
