package org.tracesheet.cli;

import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.tracesheet.language.Text;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** What every subcommand needs from picocli. A command's {@code call} returns the exit status. */
abstract class Subcommand implements Callable<Integer> {

    @Spec
    CommandSpec spec;

    PrintWriter out() {
        return spec.commandLine().getOut();
    }

    void warn(Text message) {
        spec.commandLine().getErr().println(message.inEnglish());
    }

    /** Ends the command with the message, its usage and exit status 2. */
    ParameterException usageError(Text message) {
        return new ParameterException(spec.commandLine(), message.inEnglish());
    }
}
