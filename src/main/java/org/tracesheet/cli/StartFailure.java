package org.tracesheet.cli;

import java.nio.file.FileSystemException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.web.server.PortInUseException;
import org.springframework.core.NestedExceptionUtils;
import org.tracesheet.language.BadInputException;

/** Why Spring did not start, in one sentence. */
final class StartFailure {

    private static final Logger LOG = LoggerFactory.getLogger(StartFailure.class);

    private StartFailure() {}

    /** Only a failure that nobody foresaw gets its stack trace logged. */
    static BadInputException explain(RuntimeException failure, String unforeseen) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof BadInputException bad) {
                return bad;
            }
            if (cause instanceof PortInUseException taken) {
                return new BadInputException("cli.serve.port-in-use", taken.getPort());
            }
            if (cause instanceof FileSystemException unusable) {
                return new BadInputException(FailureMessages.explain(unusable));
            }
        }
        LOG.error("The start failed.", failure);
        return new BadInputException(
                unforeseen,
                String.valueOf(
                        NestedExceptionUtils.getMostSpecificCause(failure).getMessage()));
    }
}
