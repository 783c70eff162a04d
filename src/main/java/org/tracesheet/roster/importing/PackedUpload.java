package org.tracesheet.roster.importing;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Base64;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.tracesheet.language.BadInputException;
import org.tracesheet.roster.classlist.ClassList;

/** Compresses an uploaded file into a hidden form field, so that the server stores nothing between the steps. */
public final class PackedUpload {

    /** Below the server’s limit on the size of a form. */
    private static final int MAX_PACKED_LENGTH = 4_000_000;

    private PackedUpload() {}

    public static String pack(byte[] file) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (GZIPOutputStream zip = new GZIPOutputStream(bytes)) {
            zip.write(file);
        }
        String packed = Base64.getUrlEncoder().encodeToString(bytes.toByteArray());
        if (packed.length() > MAX_PACKED_LENGTH) {
            throw new BadInputException("roster.import.too-big");
        }
        return packed;
    }

    static byte[] unpack(String packed) {
        try (InputStream zip = new GZIPInputStream(
                new ByteArrayInputStream(Base64.getUrlDecoder().decode(packed)))) {
            return read(zip);
        } catch (IOException | IllegalArgumentException e) {
            throw new BadInputException("roster.import.no-file");
        }
    }

    /** Reads one byte past the limit at most, which is enough for the file to be refused. */
    public static byte[] read(InputStream file) throws IOException {
        return file.readNBytes(ClassList.MAX_BYTES + 1);
    }
}
