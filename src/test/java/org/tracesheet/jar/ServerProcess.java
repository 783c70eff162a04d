package org.tracesheet.jar;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tracesheet.storage.database.DatabaseLocation;

/** The packaged jar as a process of its own, on a loopback port. */
public final class ServerProcess implements AutoCloseable {

    static final String TOKEN = "admin-token-of-the-tests";
    static final Duration PATIENCE = Duration.ofMinutes(15);

    private static final Path JAR = Path.of("target", "tracesheet.jar");
    private static final List<String> PACKED = List.of("-jar", JAR.toString());
    private static final Path NO_EXERCISES = temporary();
    private static final Pattern RUNNING = Pattern.compile("is running at http://localhost:(\\d+)");

    record Result(int status, String output) {}

    private final Process process;
    private final StringBuffer output = new StringBuffer();
    private final CompletableFuture<Integer> port = new CompletableFuture<>();

    /** Starts it, and does not wait: {@link #port} does. */
    ServerProcess(DatabaseLocation data) throws IOException {
        this(data, Unpacked.FASTER);
    }

    private ServerProcess(DatabaseLocation data, List<String> launch) throws IOException {
        process = java(data, launch, "serve", "--port=0").start();
        Thread reader = new Thread(() -> {
            try (BufferedReader lines = process.inputReader(UTF_8)) {
                lines.lines().forEach(this::heard);
            } catch (IOException | UncheckedIOException ended) {
                output.append(ended);
            }
            port.completeExceptionally(new AssertionError("The server ended:\n" + output));
        });
        reader.setDaemon(true);
        reader.start();
    }

    /** Slower to start, but exactly as people run it. */
    public static ServerProcess packed(DatabaseLocation data) throws IOException {
        return new ServerProcess(data, PACKED);
    }

    /** Runs a command to its end. Standard error is in the output too. */
    static Result run(DatabaseLocation data, Object... arguments) throws IOException, InterruptedException {
        Path output = Files.createTempFile(Path.of("target"), "command", ".txt");
        Process process =
                java(data, PACKED, arguments).redirectOutput(output.toFile()).start();
        try {
            assertThat(process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS))
                    .as("the command ends")
                    .isTrue();
            return new Result(process.exitValue(), Files.readString(output));
        } finally {
            process.destroyForcibly();
            Files.delete(output);
        }
    }

    int port() {
        return port.orTimeout(PATIENCE.toSeconds(), TimeUnit.SECONDS).join();
    }

    String output() {
        return output.toString();
    }

    /** From now on the system refuses this process any write beyond that many bytes of a file. */
    void limitFiles(String bytes) throws IOException, InterruptedException {
        Process limit = new ProcessBuilder("prlimit", "--pid=" + process.pid(), "--fsize=" + bytes + ":").start();
        assertThat(limit.waitFor()).isZero();
    }

    /** SIGKILL. */
    void kill() {
        process.destroyForcibly().onExit().join();
    }

    public void stop() {
        process.toHandle().destroy();
        process.onExit().orTimeout(PATIENCE.toSeconds(), TimeUnit.SECONDS).join();
    }

    @Override
    public void close() {
        kill();
    }

    private void heard(String line) {
        output.append(line).append('\n');
        Matcher running = RUNNING.matcher(line);
        if (running.find()) {
            port.complete(Integer.valueOf(running.group(1)));
        }
    }

    private static ProcessBuilder java(DatabaseLocation data, List<String> launch, Object... arguments) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Xmx256m"));
        command.addAll(launch);
        Stream.of(arguments).map(String::valueOf).forEach(command::add);
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().remove("JAVA_TOOL_OPTIONS"); // the JVM would announce it
        builder.environment()
                .putAll(Map.of(
                        "SERVER_ADDRESS", "127.0.0.1",
                        "TRACESHEET_DATA", data.folder().toString(),
                        "TRACESHEET_EXERCISES", NO_EXERCISES.toString(),
                        "TRACESHEET_ADMIN_TOKEN", TOKEN,
                        "TRACESHEET_PASSWORD_COST", "4",
                        "SPRING_DATASOURCE_URL", data.url(),
                        "SPRING_DATASOURCE_USERNAME", data.user(),
                        "SPRING_DATASOURCE_PASSWORD", data.password()));
        return builder;
    }

    private static Path temporary() {
        try {
            return Files.createTempDirectory(Path.of("target"), "node");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The jar, unpacked and with its classes shared from an archive, starts in half the time. */
    private static final class Unpacked {

        static final Path FOLDER = Path.of("target", "unpacked-" + JAR.toFile().lastModified());
        static final List<String> FASTER = train();

        private static List<String> train() {
            DatabaseLocation data = DatabaseLocation.h2(temporary());
            String jar = FOLDER.resolve(JAR.getFileName()).toString();
            Path classes = FOLDER.resolve("classes.jsa");
            List<String> launch = List.of("-XX:SharedArchiveFile=" + classes, "-jar", jar);
            if (Files.exists(classes)) {
                return launch;
            }
            try {
                List<String> tools = List.of("-Djarmode=tools", "-jar", JAR.toString());
                assertThat(java(data, tools, "extract", "--force", "--destination", FOLDER)
                                .start()
                                .waitFor())
                        .isZero();
                try (ServerProcess node =
                        new ServerProcess(data, List.of("-XX:ArchiveClassesAtExit=" + classes, "-jar", jar))) {
                    SampleExam.set(node, 1, "").students().get(0).open(node).submit(node, 1);
                    node.stop();
                }
            } catch (IOException | InterruptedException e) {
                throw new IllegalStateException(e);
            }
            return launch;
        }
    }
}
