package org.tracesheet.cli;

import org.tracesheet.exercise.Kind;
import org.tracesheet.kind.Kinds;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Lists the kinds, a line each, name first. */
@Command(name = "kinds", description = "${bundle:cli.kinds}")
final class KindsCommand implements Runnable {

    @Spec
    CommandSpec spec;

    @Override
    public void run() {
        int width = Kinds.all().stream()
                .mapToInt(kind -> kind.name().length())
                .max()
                .orElseThrow();
        for (Kind kind : Kinds.all()) {
            String gap = " ".repeat(width + 2 - kind.name().length());
            spec.commandLine()
                    .getOut()
                    .println(kind.name() + gap + kind.summary().inEnglish());
        }
    }
}
