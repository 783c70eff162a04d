package org.tracesheet.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.tracesheet.worksheet.Worksheet;

/** Reads worksheets and their courses' settings from disk. */
final class YamlFiles {

    private YamlFiles() {}

    /** Reads one byte past the limit at most, which is enough to tell that a file is too large. */
    static byte[] bytes(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return in.readNBytes(Worksheet.MAX_BYTES + 1);
        }
    }

    static Optional<Path> settingsBeside(Path worksheet) {
        return Stream.of("course.yaml", "course.yml")
                .map(worksheet::resolveSibling)
                .filter(Files::exists)
                .findFirst();
    }
}
