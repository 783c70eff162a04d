package org.tracesheet.cli;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import org.tracesheet.language.Text;

/** Says why a file could not be used; Java's own message is often the bare path. */
final class FailureMessages {

    private FailureMessages() {}

    static Text explain(IOException failure) {
        String detail = String.valueOf(failure.getMessage());
        if (failure instanceof NoSuchFileException) {
            return Text.of("cli.file.missing", detail);
        }
        if (failure instanceof AccessDeniedException) {
            return Text.of("cli.file.denied", detail);
        }
        return Text.of("cli.file.failed", detail);
    }
}
