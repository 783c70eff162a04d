package org.tracesheet.storage.backup;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.zip.GZIPInputStream;
import org.tracesheet.language.BadInputException;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Reads what {@link BackupWriter} wrote, and refuses a file that is anything else or is not whole. */
final class BackupReader implements Closeable {

    private static final JsonMapper JSON = new JsonMapper();

    interface LineHandler {
        /** Takes a table's heading, which is an object, or one of its rows, which is an array. */
        void take(JsonNode line) throws SQLException;
    }

    private final Path file;
    private final InputStream in;
    private final JsonParser parser;
    private final String schema;

    BackupReader(Path file) throws IOException {
        this.file = file;
        in = Files.newInputStream(file);
        JsonNode heading;
        try {
            parser = JSON.createParser(new GZIPInputStream(in, 1 << 16));
            heading = next();
        } catch (IOException | JacksonException unreadable) {
            throw refusal("storage.restore.not-a-backup");
        }
        if (!heading.path(BackupWriter.FORMAT_KEY).isInt()
                || !heading.path("schema").isString()) {
            throw refusal("storage.restore.not-a-backup");
        }
        if (heading.path(BackupWriter.FORMAT_KEY).asInt() != BackupWriter.FORMAT) {
            throw refusal(isWhole(file) ? "storage.restore.newer" : "storage.restore.damaged");
        }
        schema = heading.path("schema").asString();
    }

    /** Reads a file to its end, and answers how many rows it holds. */
    static long check(Path file) throws IOException, SQLException {
        try (BackupReader reader = new BackupReader(file)) {
            return reader.readAll(line -> {});
        }
    }

    String schema() {
        return schema;
    }

    long readAll(LineHandler lineHandler) throws IOException, SQLException {
        try {
            long rows = 0;
            JsonNode line = next();
            for (; line.isArray() || line.has("table"); line = next()) {
                lineHandler.take(line);
                rows += line.isArray() ? 1 : 0;
            }
            // Reading past the last line has gzip test its checksum.
            if (line.path("rows").asLong(-1) == rows && next().isMissingNode()) {
                return rows;
            }
        } catch (JacksonException unreadable) {
            throw refusal("storage.restore.damaged");
        }
        throw refusal("storage.restore.damaged");
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    /** Whether gzip's checksum holds. Until then, a heading may say anything. */
    private static boolean isWhole(Path file) {
        try (InputStream unpacked = new GZIPInputStream(Files.newInputStream(file))) {
            unpacked.transferTo(OutputStream.nullOutputStream());
            return true;
        } catch (IOException damaged) {
            return false;
        }
    }

    private JsonNode next() {
        return parser.nextToken() == null ? JSON.missingNode() : parser.readValueAsTree();
    }

    private BadInputException refusal(String key) throws IOException {
        in.close();
        return new BadInputException(key, file);
    }
}
