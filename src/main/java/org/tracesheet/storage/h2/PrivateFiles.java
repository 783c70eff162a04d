package org.tracesheet.storage.h2;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.SQLException;

/** Creates files and folders that only their owner may read, where the file system has POSIX permissions. */
public final class PrivateFiles {

    public interface ContentWriter {
        void to(Path file) throws IOException, SQLException;
    }

    private PrivateFiles() {}

    /** An existing folder keeps its permissions, since it may hold more than our files. */
    public static Path folder(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            restrict(Files.createDirectories(folder));
        }
        return folder;
    }

    static void restrict(Path path) throws IOException {
        if (isPosix(path)) {
            String mode = Files.isDirectory(path) ? "rwx------" : "rw-------";
            Files.setPosixFilePermissions(path, PosixFilePermissions.fromString(mode));
        }
    }

    /** Writes atomically and durably: the file appears complete and on disk, or not at all. */
    public static void write(Path file, ContentWriter writer) throws IOException, SQLException {
        Path folder = file.toAbsolutePath().resolve("..").normalize().toRealPath();
        Path unfinished = Files.createTempFile(folder, ".tracesheet-", ".unfinished");
        try {
            writer.to(unfinished);
            force(unfinished, StandardOpenOption.WRITE);
            Files.move(unfinished, file, StandardCopyOption.ATOMIC_MOVE);
            if (isPosix(folder)) {
                force(folder, StandardOpenOption.READ);
            }
        } finally {
            Files.deleteIfExists(unfinished);
        }
    }

    private static void force(Path path, StandardOpenOption mode) throws IOException {
        try (FileChannel channel = FileChannel.open(path, mode)) {
            channel.force(true);
        }
    }

    private static boolean isPosix(Path path) {
        return path.getFileSystem().supportedFileAttributeViews().contains("posix");
    }
}
