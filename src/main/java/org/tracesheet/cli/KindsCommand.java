package org.tracesheet.cli;

import java.util.Collections;
import org.tracesheet.exercise.Kind;
import org.tracesheet.kind.Kinds;
import picocli.CommandLine.Command;

/** Lists the kinds, one a line, each with its name first. */
@Command(name = "kinds", description = "${bundle:cli.kinds}")
final class KindsCommand extends Subcommand {

    @Override
    public Integer call() {
        int width = Collections.max(
                Kinds.all().stream().map(kind -> kind.name().length()).toList());
        for (Kind kind : Kinds.all()) {
            out().printf("%-" + width + "s  %s%n", kind.name(), kind.summary().inEnglish());
        }
        return Main.DONE;
    }
}
