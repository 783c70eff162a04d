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

/** Reads what {@link BackupWriter} wrote, and refuses a file that is anything else, damaged or cut short. */
final class BackupReader implements Closeable {

    private static final JsonMapper JSON = new JsonMapper();

    interface LineHandler {
        /** Takes a table's header, which is an object, or one of its rows, which is an array. */
        void accept(JsonNode line) throws SQLException;
    }

    private final Path file;
    private final InputStream in;
    private final JsonParser parser;
    private final String schema;

    BackupReader(Path file) throws IOException {
        this.file = file;
        in = Files.newInputStream(file);
        JsonNode header;
        try {
            parser = JSON.createParser(new GZIPInputStream(in, 1 << 16));
            header = next();
        } catch (IOException | JacksonException unreadable) {
            throw closeAndRefuse("storage.restore.not-a-backup");
        }
        if (!header.path(BackupWriter.FORMAT_KEY).isInt()
                || !header.path("schema").isString()) {
            throw closeAndRefuse("storage.restore.not-a-backup");
        }
        if (header.path(BackupWriter.FORMAT_KEY).asInt() != BackupWriter.FORMAT) {
            throw closeAndRefuse(hasValidChecksum(file) ? "storage.restore.newer" : "storage.restore.damaged");
        }
        schema = header.path("schema").asString();
    }

    /** Reads a file to its end, and returns its number of rows. */
    static long check(Path file) throws IOException, SQLException {
        try (BackupReader reader = new BackupReader(file)) {
            return reader.readAll(line -> {});
        }
    }

    String schema() {
        return schema;
    }

    long readAll(LineHandler handler) throws IOException, SQLException {
        try {
            long rows = 0;
            JsonNode line = next();
            for (; line.isArray() || line.has("table"); line = next()) {
                handler.accept(line);
                rows += line.isArray() ? 1 : 0;
            }
            // Reading past the last line makes gzip verify its checksum.
            if (line.path("rows").asLong(-1) == rows && next().isMissingNode()) {
                return rows;
            }
        } catch (JacksonException unreadable) {
            throw closeAndRefuse("storage.restore.damaged");
        }
        throw closeAndRefuse("storage.restore.damaged");
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    /** A damaged header may say anything, so it is believed only if gzip's checksum holds. */
    private static boolean hasValidChecksum(Path file) {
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

    private BadInputException closeAndRefuse(String key) throws IOException {
        in.close();
        return new BadInputException(key, file);
    }
}
