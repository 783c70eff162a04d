package org.tracesheet.cli;

import java.util.Locale;
import org.tracesheet.worksheet.WorksheetSchema;
import picocli.CommandLine.Command;

/** Prints the JSON Schema of worksheets. */
@Command(name = "schema", description = "${bundle:cli.schema}")
final class SchemaCommand extends Subcommand {

    @Override
    public Integer call() {
        out().println(WorksheetSchema.in(Locale.ENGLISH).toPrettyString());
        return Main.DONE;
    }
}
