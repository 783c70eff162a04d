package org.tracesheet.cli;

import org.tracesheet.exercise.Difficulty;
import org.tracesheet.exercise.Recipe;
import org.tracesheet.kind.JsonMarking;
import org.tracesheet.kind.Kinds;
import org.tracesheet.language.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prints problems with their answers, a line of JSON for each seed. */
@Command(name = "generate", description = "${bundle:cli.generate}")
final class GenerateCommand extends Subcommand {

    @Parameters(paramLabel = "KIND", description = "${bundle:cli.generate.kind}")
    String kind;

    @Option(names = "--seed", paramLabel = "N", description = "${bundle:cli.generate.seed}")
    long seed = 1;

    @Option(names = "--count", paramLabel = "C", description = "${bundle:cli.generate.count}")
    int count = 1;

    @Option(names = "--difficulty", paramLabel = "LEVEL", description = "${bundle:cli.generate.difficulty}")
    Difficulty difficulty = Difficulty.NORMAL;

    @Override
    public Integer call() {
        if (count < 0) {
            throw usageError(Text.of("cli.generate.bad-count"));
        }
        Recipe recipe = Recipe.of(Kinds.named(kind), difficulty);
        for (int i = 0; i < count && !out().checkError(); i++) {
            out().println(JsonMarking.generate(recipe, seed + i));
        }
        return Main.DONE;
    }
}
