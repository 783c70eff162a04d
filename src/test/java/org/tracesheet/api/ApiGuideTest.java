package org.tracesheet.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tracesheet.ServerTest;
import org.tracesheet.exercise.notation.Json;

/**
 * Runs each {@code sh} block of docs/api.md, in order, and compares the answer with the {@code json} block after it.
 */
class ApiGuideTest extends ServerTest {

    private static final Pattern EXAMPLE = Pattern.compile("(?s)```sh\n(.*?)```(?:\n\n```json\n(.*?)```)?");

    @TempDir
    Path folder;

    @Test
    void everyExampleDoesWhatTheGuideSays() throws Exception {
        assumeTrue(System.getenv("CI") != null || hasCurl(), "This needs sh and curl on the PATH.");
        // With these settings, which curl finds by CURL_HOME, any refusal fails the command.
        Files.writeString(folder.resolve(".curlrc"), "fail\nsilent\nshow-error\nmax-time 120\nnoproxy 127.0.0.1\n");
        Matcher example = EXAMPLE.matcher(Files.readString(Path.of("docs/api.md")));
        int run = 0;
        for (; example.find(); run++) {
            Process shell = shell(example.group(1));
            String output = new String(shell.getInputStream().readAllBytes(), UTF_8);
            assertThat(shell.waitFor()).as("%s%s", example.group(1), output).isZero();
            if (example.group(2) != null) {
                assertThat(Json.parse(output)).as(example.group(1)).isEqualTo(Json.parse(example.group(2)));
            }
        }
        assertThat(run).isGreaterThan(5);
    }

    private boolean hasCurl() throws InterruptedException {
        try {
            return shell("command -v curl").waitFor() == 0;
        } catch (IOException noShell) {
            return false;
        }
    }

    private Process shell(String script) throws IOException {
        ProcessBuilder shell = new ProcessBuilder("sh", "-ec", script)
                .directory(folder.toFile())
                .redirectErrorStream(true);
        shell.environment()
                .putAll(Map.of(
                        "SERVER", "http://127.0.0.1:" + port, "TOKEN", ADMIN_TOKEN, "CURL_HOME", folder.toString()));
        return shell.start();
    }
}
