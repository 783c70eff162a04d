package org.tracesheet.storage.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.StandardProtocolFamily;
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

/**
 * How a command reaches the H2 file that a server holds: whoever connects to this Unix socket is sent a backup. It reads
 * no request, has no port, and lies in a folder that only the data's owner may enter.
 */
public final class BackupSocket implements Closeable {

    private static final Logger LOG = LoggerFactory.getLogger(BackupSocket.class);
    private static final String NAME = "backup.socket";
    private static final int LONGEST_ADDRESS = 100;

    private interface SocketOpener<T> {
        T at(UnixDomainSocketAddress address) throws IOException;
    }

    private final Database database;
    private final Path file;
    private final ServerSocketChannel listener;

    private BackupSocket(Database database) throws IOException {
        this.database = database;
        file = database.location().runFolder().resolve(NAME);
        Files.deleteIfExists(file);
        listener = reach(
                database.location(),
                address -> ServerSocketChannel.open(StandardProtocolFamily.UNIX).bind(address));
    }

    public static void offer(Database database) {
        try {
            BackupSocket socket = new BackupSocket(database);
            database.closeFirst(socket);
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
            server = reach(from, SocketChannel::open);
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
                CompletableFuture.delayedExecutor(30, TimeUnit.MINUTES).execute(() -> hangUp(caller));
                BackupWriter.write(database.connections(), Channels.newOutputStream(caller));
            } catch (IOException | SQLException | RuntimeException failure) {
                if (listener.isOpen()) {
                    LOG.warn("A backup was not finished: {}", Database.causeOf(failure));
                }
            }
        }
    }

    private static void hangUp(SocketChannel caller) {
        try {
            caller.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A socket's address is short, so a deep folder is reached through a link. */
    private static <T> T reach(DatabaseLocation location, SocketOpener<T> socketOpener) throws IOException {
        Path socket = location.runFolder().resolve(NAME);
        if (socket.toString().getBytes(UTF_8).length <= LONGEST_ADDRESS) {
            return socketOpener.at(UnixDomainSocketAddress.of(socket));
        }
        Path shortCut = Files.createTempDirectory("ts");
        Path link = shortCut.resolve("run");
        try {
            return socketOpener.at(UnixDomainSocketAddress.of(
                    Files.createSymbolicLink(link, location.runFolder()).resolve(NAME)));
        } finally {
            Files.deleteIfExists(link);
            Files.delete(shortCut);
        }
    }
}
