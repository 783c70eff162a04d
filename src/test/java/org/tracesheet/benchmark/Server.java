package org.tracesheet.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tracesheet.ChildJvm;
import org.tracesheet.jar.PackagedJar;

/** The packaged jar in a 256 MB heap, on a loopback port. {@code -Dserver.options} adds options for its JVM. */
final class Server implements AutoCloseable {

    static final String JAR = PackagedJar.FILE.toAbsolutePath().toString();
    private static final String TOKEN = "admin-token-of-the-benchmark";
    private static final Pattern RUNNING = Pattern.compile("is running at http://[^:]+:(\\d+)");

    private final Process process;
    private final int port;

    /** Keeps its data in {@code home}, and returns once it says that it is running. */
    Server(Path home, String... launch) throws IOException {
        List<String> command = new ArrayList<>(List.of(ChildJvm.JAVA, "-Xmx256m"));
        Stream.of(System.getProperty("server.options", "").split(" "))
                .filter(option -> !option.isEmpty())
                .forEach(command::add);
        command.addAll(List.of(launch));
        command.addAll(List.of("--server.address=127.0.0.1", "--port=0", "--tracesheet.admin-token=" + TOKEN));
        ProcessBuilder builder = new ProcessBuilder(command).directory(home.toFile());
        builder.environment().keySet().removeIf(name -> name.matches("(SPRING|TRACESHEET|SERVER)_.*"));
        process = builder.redirectErrorStream(true).start();
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
        CompletableFuture<Integer> announced = new CompletableFuture<>();
        new Thread(() -> listen(announced)).start();
        port = announced.orTimeout(5, TimeUnit.MINUTES).join();
    }

    /** With the {@link ExtraRoutes}, and with passwords so cheap that a whole class is soon signed in. */
    static Server withExtraRoutes(Path home) throws IOException {
        Path extra = home.resolve("extra");
        Path copy = extra.resolve(ExtraRoutes.class.getName().replace('.', '/') + ".class");
        Files.createDirectories(copy.getParent());
        try (InputStream code = ExtraRoutes.class.getResourceAsStream("ExtraRoutes.class")) {
            Files.copy(code, copy);
        }
        return new Server(
                home,
                "-Dloader.path=" + extra,
                "-cp",
                JAR,
                "org.springframework.boot.loader.launch.PropertiesLauncher",
                "--benchmark.routes=true",
                "--tracesheet.password-cost=4");
    }

    Client client(String... headers) {
        return new Client(port, headers);
    }

    String api(String method, String path, String type, String body) throws IOException {
        try (Client admin = client("Authorization: Bearer " + TOKEN)) {
            Client.Reply reply = admin.send(method, "/api" + path, type, body);
            assertThat(reply.status()).as(reply.body()).isBetween(200, 201);
            return reply.body();
        }
    }

    Duration processorTime() {
        return process.info().totalCpuDuration().orElseThrow();
    }

    @Override
    public void close() {
        process.toHandle().destroy();
        process.onExit().completeOnTimeout(process, 1, TimeUnit.MINUTES).join();
        process.destroyForcibly();
    }

    private void listen(CompletableFuture<Integer> announced) {
        try {
            process.inputReader()
                    .lines()
                    .peek(System.out::println)
                    .forEach(line -> RUNNING.matcher(line)
                            .results()
                            .forEach(found -> announced.complete(Integer.valueOf(found.group(1)))));
        } finally {
            announced.completeExceptionally(new AssertionError("The server ended before it was running."));
        }
    }
}
