package org.tracesheet.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.SpringApplication;
import org.tracesheet.TracesheetApplication;
import org.tracesheet.language.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Unmatched;
import picocli.CommandLine.UnmatchedArgumentException;

/** Starts the server. An option that is left out sets nothing, so Spring's properties and variables still apply. */
@Command(name = "serve", description = "${bundle:cli.serve}", footer = "${bundle:cli.serve.footer}")
final class ServeCommand extends Subcommand {

    private static final Pattern SPRING_ARGUMENT = Pattern.compile("--(debug|trace|[\\w-]+\\.[^=]+)(=.*)?");
    private static final int MAX_PORT = 65_535;

    @Option(names = "--port", paramLabel = "N", description = "${bundle:cli.serve.port}")
    @Nullable
    Integer port;

    @Option(names = "--data", paramLabel = "DIR", description = "${bundle:cli.serve.data}")
    @Nullable
    Path data;

    @Option(names = "--exercises", paramLabel = "DIR", description = "${bundle:cli.serve.exercises}")
    @Nullable
    Path exercises;

    @Unmatched
    List<String> unmatched = new ArrayList<>();

    @Override
    public Integer call() {
        String[] arguments = springArguments().toArray(String[]::new);
        try {
            SpringApplication.run(TracesheetApplication.class, arguments);
            return Main.DONE;
        } catch (RuntimeException failure) {
            throw FailureMessages.ofStartup(failure, "cli.serve.failed");
        }
    }

    List<String> springArguments() {
        List<String> unknown = unmatched.stream()
                .filter(SPRING_ARGUMENT.asMatchPredicate().negate())
                .toList();
        if (!unknown.isEmpty()) {
            throw new UnmatchedArgumentException(spec.commandLine(), unknown);
        }
        if (port != null && (port < 0 || port > MAX_PORT)) {
            throw usageError(Text.of("cli.serve.bad-port"));
        }
        List<String> arguments = new ArrayList<>(unmatched);
        set(arguments, "server.port", port);
        set(arguments, "tracesheet.data", data);
        set(arguments, "tracesheet.exercises", exercises);
        return arguments;
    }

    private static void set(List<String> arguments, String property, @Nullable Object value) {
        if (value != null) {
            // Spring would join the two values with a comma.
            arguments.removeIf(argument -> argument.startsWith("--" + property + "="));
            arguments.add("--" + property + "=" + value);
        }
    }
}
