package org.tracesheet.cli;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.web.server.PortInUseException;
import org.springframework.core.NestedExceptionUtils;
import org.tracesheet.language.BadInputException;
import org.tracesheet.language.Text;

/** Turns the failures that a user can correct into one sentence each. */
final class FailureMessages {

    private static final Logger LOG = LoggerFactory.getLogger(FailureMessages.class);

    private FailureMessages() {}

    /** Java's own message is often the bare path. */
    static Text ofFile(IOException failure) {
        String detail = String.valueOf(failure.getMessage());
        if (failure instanceof NoSuchFileException) {
            return Text.of("cli.file.missing", detail);
        }
        if (failure instanceof AccessDeniedException) {
            return Text.of("cli.file.denied", detail);
        }
        return Text.of("cli.file.failed", detail);
    }

    /** Says why Spring did not start. Only an unexpected cause has its stack trace logged. */
    static BadInputException ofStartup(RuntimeException failure, String fallbackKey) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof BadInputException bad) {
                return bad;
            }
            if (cause instanceof PortInUseException taken) {
                return new BadInputException("cli.serve.port-in-use", taken.getPort());
            }
            if (cause instanceof FileSystemException unusable) {
                return new BadInputException(ofFile(unusable));
            }
        }
        LOG.error("The start failed.", failure);
        Throwable cause = NestedExceptionUtils.getMostSpecificCause(failure);
        return new BadInputException(fallbackKey, String.valueOf(cause.getMessage()));
    }
}
