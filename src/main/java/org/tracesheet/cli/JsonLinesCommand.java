package org.tracesheet.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tracesheet.exercise.notation.Json;
import org.tracesheet.kind.JsonMarking;
import org.tracesheet.language.BadInputException;
import org.tracesheet.language.Text;
import org.tracesheet.textfile.TextLines;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import tools.jackson.databind.JsonNode;

/** The commands {@code solve} and {@code grade}. Each answers a line of JSON at once, so a pipe can stay open. */
abstract class JsonLinesCommand extends Subcommand {

    @Command(name = "solve", description = "${bundle:cli.solve}")
    static final class SolveCommand extends JsonLinesCommand {
        @Override
        JsonNode answer(JsonNode request) {
            return JsonMarking.solve(request);
        }
    }

    @Command(name = "grade", description = "${bundle:cli.grade}")
    static final class GradeCommand extends JsonLinesCommand {
        @Override
        JsonNode answer(JsonNode request) {
            return JsonMarking.grade(request);
        }
    }

    @Parameters(paramLabel = "FILE", arity = "0..1", description = "${bundle:cli.lines.file}")
    @Nullable
    Path file;

    abstract JsonNode answer(JsonNode request);

    @Override
    public Integer call() throws IOException {
        if (file == null || file.toString().equals("-")) {
            return answerAll(System.in);
        }
        try (InputStream in = Files.newInputStream(file)) {
            return answerAll(in);
        }
    }

    private int answerAll(InputStream in) throws IOException {
        TextLines lines = new TextLines(in, JsonMarking.MAX_REQUEST_LENGTH);
        int status = Main.DONE;
        // checkError flushes, and tells when nobody reads any more.
        for (long number = 1; !out().checkError(); number++) {
            try {
                Optional<String> line = lines.next();
                if (line.isEmpty()) {
                    break;
                }
                if (!line.get().isBlank()) {
                    out().println(answer(JsonMarking.parse(line.get())));
                }
            } catch (BadInputException bad) {
                out().println(Json.NODES.objectNode().put("error", bad.getMessage()));
                warn(Text.of("cli.lines.bad", number, bad.text()));
                status = Main.BAD_INPUT;
            }
        }
        return status;
    }
}
