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
import org.tracesheet.ChildJvm;
import org.tracesheet.ServerTest;
import org.tracesheet.storage.database.DatabaseLocation;

/** The packaged jar as a process of its own, on a loopback port. {@code -Djar=FILE} runs another build. */
public final class ServerProcess implements AutoCloseable {

    static final Duration TIMEOUT = Duration.ofMinutes(5);

    private static final Path NO_EXERCISES = temporaryFolder();
    private static final Pattern RUNNING = Pattern.compile("is running at http://localhost:(\\d+)");

    public record CommandResult(int status, String output) {}

    private final Process process;
    private final StringBuffer output = new StringBuffer();
    private final CompletableFuture<Integer> port = new CompletableFuture<>();

    /** Starts it, and does not wait: {@link #port} does. */
    public ServerProcess(DatabaseLocation data) throws IOException {
        this(data, PackagedJar.fastLaunch());
    }

    ServerProcess(DatabaseLocation data, List<String> launch) throws IOException {
        process = java(data, launch, "serve", "--port=0").start();
        Thread reader = new Thread(() -> {
            try (BufferedReader lines = process.inputReader(UTF_8)) {
                lines.lines().forEach(this::readLine);
            } catch (IOException | UncheckedIOException ended) {
                output.append(ended);
            }
            port.completeExceptionally(new AssertionError("The server ended:\n" + output));
        });
        reader.setDaemon(true);
        reader.start();
    }

    /** Slower to start, but exactly as people run it. */
    static ServerProcess packed(DatabaseLocation data) throws IOException {
        return new ServerProcess(data, PackagedJar.plainLaunch());
    }

    /** Runs a command to its end. Standard error is in the output too. */
    public static CommandResult run(DatabaseLocation data, Object... arguments)
            throws IOException, InterruptedException {
        Path output = Files.createTempFile(Path.of("target"), "command", ".txt");
        Process process = java(data, PackagedJar.fastLaunch(), arguments)
                .redirectOutput(output.toFile())
                .start();
        try {
            assertThat(process.waitFor(TIMEOUT.toSeconds(), TimeUnit.SECONDS))
                    .as("the command ends")
                    .isTrue();
            return new CommandResult(process.exitValue(), Files.readString(output));
        } finally {
            process.destroyForcibly();
            Files.delete(output);
        }
    }

    int port() {
        return port.orTimeout(TIMEOUT.toSeconds(), TimeUnit.SECONDS).join();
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
        process.onExit().orTimeout(TIMEOUT.toSeconds(), TimeUnit.SECONDS).join();
    }

    @Override
    public void close() {
        kill();
    }

    private void readLine(String line) {
        output.append(line).append('\n');
        Matcher running = RUNNING.matcher(line);
        if (running.find()) {
            port.complete(Integer.valueOf(running.group(1)));
        }
    }

    private static ProcessBuilder java(DatabaseLocation data, List<String> launch, Object... arguments) {
        List<String> command = new ArrayList<>(List.of(ChildJvm.JAVA, "-Xmx256m"));
        command.addAll(ChildJvm.QUICK_START);
        command.addAll(launch);
        Stream.of(arguments).map(String::valueOf).forEach(command::add);
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().remove("JAVA_TOOL_OPTIONS"); // the JVM would announce it
        builder.environment()
                .putAll(Map.of(
                        "SERVER_ADDRESS",
                        "127.0.0.1",
                        "TRACESHEET_DATA",
                        data.folder().toString(),
                        "TRACESHEET_EXERCISES",
                        NO_EXERCISES.toString(),
                        "TRACESHEET_ADMIN_TOKEN",
                        ServerTest.ADMIN_TOKEN,
                        "TRACESHEET_PASSWORD_COST",
                        "4",
                        "SPRING_DATASOURCE_HIKARI_CONNECTIONTIMEOUT",
                        "4000",
                        "SPRING_DATASOURCE_URL",
                        data.url(),
                        "SPRING_DATASOURCE_USERNAME",
                        data.user(),
                        "SPRING_DATASOURCE_PASSWORD",
                        data.password()));
        return builder;
    }

    static Path temporaryFolder() {
        try {
            return Files.createTempDirectory(Path.of("target"), "node");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
