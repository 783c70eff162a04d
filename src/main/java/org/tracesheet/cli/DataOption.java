package org.tracesheet.cli;

import static org.springframework.util.ObjectUtils.addObjectToArray;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.tracesheet.TracesheetApplication;
import org.tracesheet.storage.database.DatabaseLocation;
import picocli.CommandLine.Option;

/** The {@code --data} option, as a picocli mixin, and the ways in which a command reaches that database. */
final class DataOption {

    @Option(names = "--data", paramLabel = "DIR", description = "${bundle:cli.serve.data}")
    @Nullable
    Path folder;

    /** Starts an empty context, so that Spring reads the same variables and property files as for the server. */
    DatabaseLocation location() {
        try (var context = start(new SpringApplicationBuilder(Object.class).logStartupInfo(false))) {
            return DatabaseLocation.of(context.getEnvironment());
        }
    }

    /**
     * Starts the application on an existing database, with no web server, schedules, exercises folder or logging. On H2
     * it reads a copy, so a server may be running. Close the result.
     */
    ConfigurableApplicationContext openReadOnly() {
        try {
            var application = new SpringApplicationBuilder(TracesheetApplication.class).lazyInitialization(true);
            return start(application, "--logging.threshold.console=off", "--tracesheet.read-only=true");
        } catch (RuntimeException failure) {
            throw FailureMessages.ofStartup(failure, "storage.failed");
        }
    }

    private ConfigurableApplicationContext start(SpringApplicationBuilder application, String... arguments) {
        String[] all = folder == null ? arguments : addObjectToArray(arguments, "--tracesheet.data=" + folder);
        return application.web(WebApplicationType.NONE).run(all);
    }
}
