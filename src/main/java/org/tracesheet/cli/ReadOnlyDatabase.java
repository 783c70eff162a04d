package org.tracesheet.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.tracesheet.TracesheetApplication;
import picocli.CommandLine.Option;

/**
 * The database and the beans that use it, for a command that only reads; add it as a mixin. No web server starts, nothing
 * runs on a schedule, no exercises are loaded and nothing is logged. On H2 it is a copy, so a server may be running.
 */
final class ReadOnlyDatabase {

    @Option(names = "--data", paramLabel = "DIR", description = "${bundle:cli.serve.data}")
    @Nullable
    Path data;

    /** Opens a database that exists already. Close what this returns. */
    ConfigurableApplicationContext open() {
        List<String> arguments =
                new ArrayList<>(List.of("--logging.threshold.console=off", "--tracesheet.read-only=true"));
        if (data != null) {
            arguments.add("--tracesheet.data=" + data);
        }
        try {
            return new SpringApplicationBuilder(TracesheetApplication.class)
                    .web(WebApplicationType.NONE)
                    .lazyInitialization(true)
                    .run(arguments.toArray(String[]::new));
        } catch (RuntimeException failure) {
            throw StartFailure.explain(failure, "storage.failed");
        }
    }
}
