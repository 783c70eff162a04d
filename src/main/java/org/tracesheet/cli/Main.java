package org.tracesheet.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.stream.Stream;
import org.tracesheet.language.BadInputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;

/** The jar's entry point. The exit status is 0 when done, 1 for bad input and 2 for a usage error. */
@Command(
        name = "tracesheet",
        description = "${bundle:cli.tracesheet}",
        subcommands = {
            ServeCommand.class,
            CheckCommand.class,
            KindsCommand.class,
            GenerateCommand.class,
            JsonLinesCommand.SolveCommand.class,
            JsonLinesCommand.GradeCommand.class,
            SchemaCommand.class,
            BackupCommand.SaveCommand.class,
            BackupCommand.RestoreCommand.class,
            PrintCommand.class,
            ExportCommand.class,
        })
public final class Main {

    static final int DONE = 0;
    static final int BAD_INPUT = 1;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "${bundle:cli.help}")
    boolean help;

    private Main() {}

    public static void main(String[] arguments) {
        int status = run(utf8(FileDescriptor.out), utf8(FileDescriptor.err), arguments);
        // A server that has started lives on in its own threads.
        if (status != DONE) {
            System.exit(status);
        }
    }

    static int run(PrintWriter out, PrintWriter err, String... arguments) {
        int status = new CommandLine(new Main())
                .setResourceBundle(new HelpBundle())
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setOut(out)
                .setErr(err)
                .setExecutionExceptionHandler(Main::explain)
                .execute(servingByDefault(arguments));
        out.flush();
        err.flush();
        return status;
    }

    private static String[] servingByDefault(String[] arguments) {
        boolean noCommand = arguments.length == 0
                || (arguments[0].startsWith("-") && !List.of("-h", "--help").contains(arguments[0]));
        return noCommand
                ? Stream.concat(Stream.of("serve"), Stream.of(arguments)).toArray(String[]::new)
                : arguments;
    }

    private static int explain(Exception failure, CommandLine command, ParseResult call) throws Exception {
        if (failure instanceof BadInputException) {
            command.getErr().println(failure.getMessage());
        } else if (failure instanceof IOException unreadable) {
            command.getErr().println(FailureMessages.ofFile(unreadable).inEnglish());
        } else {
            throw failure;
        }
        return BAD_INPUT;
    }

    private static PrintWriter utf8(FileDescriptor stream) {
        return new PrintWriter(new FileOutputStream(stream), false, UTF_8);
    }
}
