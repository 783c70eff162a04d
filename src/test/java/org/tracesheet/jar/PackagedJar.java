package org.tracesheet.jar;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.tracesheet.ChildJvm;
import org.tracesheet.storage.database.DatabaseLocation;

/** The jar under test, and the JVM options that launch it. */
public final class PackagedJar {

    public static final Path FILE = Path.of(System.getProperty("jar", "target/tracesheet.jar"));

    private static final Path UNPACKED =
            Path.of("target", "unpacked-" + FILE.toFile().lastModified());

    private PackagedJar() {}

    static List<String> plainLaunch() {
        return List.of("-jar", FILE.toString());
    }

    /** The same jar, unpacked and with a class data archive, which starts in half the time. */
    static synchronized List<String> fastLaunch() throws IOException {
        Path archive = UNPACKED.resolve("classes.jsa");
        // The tests run in several JVMs, and the first to get here makes the archive for all.
        try (FileChannel lock = FileChannel.open(Path.of(UNPACKED + ".lock"), CREATE, WRITE)) {
            lock.lock();
            if (Files.notExists(archive)) {
                writeArchive(archive);
            }
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
        return List.of(
                "-XX:SharedArchiveFile=" + archive,
                "-jar",
                UNPACKED.resolve(FILE.getFileName()).toString());
    }

    /** Returns the path of the jar to launch. */
    public static String unpackInto(Path folder) throws IOException, InterruptedException {
        Process tool = new ProcessBuilder(
                        ChildJvm.JAVA,
                        "-Djarmode=tools",
                        "-jar",
                        FILE.toString(),
                        "extract",
                        "--force",
                        "--destination",
                        folder.toString())
                .start();
        assertThat(tool.waitFor()).isZero();
        return folder.resolve(FILE.getFileName()).toString();
    }

    /** The archive holds the classes that one start and one submission load. */
    private static void writeArchive(Path archive) throws IOException, InterruptedException {
        List<String> launch = List.of("-XX:ArchiveClassesAtExit=" + archive, "-jar", unpackInto(UNPACKED));
        try (ServerProcess node = new ServerProcess(DatabaseLocation.h2(ServerProcess.temporaryFolder()), launch)) {
            SampleExam.create(node, 1, "").students().get(0).open(node).submit(node, 1);
            node.stop();
        }
    }
}
