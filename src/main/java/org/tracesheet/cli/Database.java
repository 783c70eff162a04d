package org.tracesheet.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.core.env.Environment;
import org.tracesheet.TracesheetApplication;
import org.tracesheet.language.BadInput;
import org.tracesheet.language.Text;
import picocli.CommandLine.Option;

/**
 * The database and the beans that use it, for a command; add it as a mixin. No web server starts, nothing runs on a
 * schedule, no exercises are loaded and nothing is logged.
 */
final class Database {

    /** H2’s code for a file that another process has open. */
    private static final int H2_IN_USE = 90_020;

    @Option(names = "--data", paramLabel = "DIR", description = "${bundle:cli.serve.data}")
    @Nullable
    Path data;

    /**
     * Opens a database that exists already. Close what this returns.
     *
     * @param whileServing what to do in place of this command while a server holds the H2 folder
     */
    ConfigurableApplicationContext open(Text whileServing) {
        List<String> arguments = new ArrayList<>(List.of("--logging.threshold.console=off"));
        if (data != null) {
            arguments.add("--tracesheet.data=" + data);
        }
        try {
            return new SpringApplicationBuilder(TracesheetApplication.class)
                    .web(WebApplicationType.NONE)
                    .lazyInitialization(true)
                    .initializers(context -> requireData(context.getEnvironment()))
                    .run(arguments.toArray(String[]::new));
        } catch (BadInput bad) {
            throw bad;
        } catch (RuntimeException failure) {
            throw isInUse(failure)
                    ? new BadInput("cli.database.in-use", whileServing)
                    : new BadInput(
                            "cli.database.failed",
                            String.valueOf(NestedExceptionUtils.getMostSpecificCause(failure)
                                    .getMessage()));
        }
    }

    /** H2 would make an empty database in a folder that was mistyped. */
    private static void requireData(Environment settings) {
        Path folder = Path.of(settings.getRequiredProperty("tracesheet.data"));
        if (settings.getProperty("spring.datasource.url", "").isBlank()
                && !Files.exists(folder.resolve("tracesheet.mv.db"))) {
            throw new BadInput("cli.database.missing", folder.toAbsolutePath().normalize());
        }
    }

    private static boolean isInUse(@Nullable Throwable failure) {
        return failure != null
                && ((failure instanceof SQLException sql && sql.getErrorCode() == H2_IN_USE)
                        || isInUse(failure.getCause()));
    }
}
