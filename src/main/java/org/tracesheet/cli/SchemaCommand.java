package org.tracesheet.cli;

import java.util.Locale;
import org.tracesheet.worksheet.WorksheetSchema;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Prints the JSON Schema of worksheets. */
@Command(name = "schema", description = "${bundle:cli.schema}")
final class SchemaCommand implements Runnable {

    @Spec
    CommandSpec spec;

    @Override
    public void run() {
        spec.commandLine().getOut().println(WorksheetSchema.in(Locale.ENGLISH).toPrettyString());
    }
}
