package org.tracesheet.authoring;

import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.web.multipart.MultipartFile;
import org.tracesheet.course.Slugs;
import org.tracesheet.textfile.TextFile;
import org.tracesheet.worksheet.Worksheet;

/**
 * The editor's form.
 *
 * @param name the slug of a new worksheet; may be empty
 * @param base the number of the version that was live when the editor was opened, or 0 for a new worksheet
 * @param student the seat whose problems the preview shows, or null for a sample of every question
 * @param key whether the preview fills in the answers
 */
record EditorForm(
        String name, String source, int base, @Nullable Long student, boolean key) {

    /** Empty lines to type on, where no script makes the text area grow. */
    private static final int SPARE_LINES = 12;

    private static final int MAX_NUMBERED_LINES = 20_000;

    static EditorForm of(String name, String source, int base) {
        return new EditorForm(name, source, base, null, false);
    }

    static EditorForm read(Map<String, String> fields) {
        String student = fields.getOrDefault("student", "");
        String base = fields.getOrDefault("base", "");
        return new EditorForm(
                fields.getOrDefault("name", "").strip(),
                TextFile.tidy(fields.getOrDefault("source", "")),
                base.matches("\\d{1,9}") ? Integer.parseInt(base) : 0,
                student.matches("\\d{1,18}") ? Long.valueOf(student) : null,
                fields.containsKey("key"));
    }

    /** Takes the text of an uploaded file, and throws {@code BadYamlException} if it is too large, or is not text. */
    EditorForm withFile(MultipartFile file) throws IOException {
        String fileName = Objects.requireNonNullElse(file.getOriginalFilename(), "");
        try (InputStream in = file.getInputStream()) {
            String text = Worksheet.decode(fileName, in.readNBytes(Worksheet.MAX_BYTES + 1));
            return new EditorForm(name.isEmpty() ? Slugs.fromFileName(fileName) : name, text, base, student, key);
        }
    }

    EditorForm withBase(int version) {
        return new EditorForm(name, source, version, student, key);
    }

    EditorForm withName(String slug) {
        return new EditorForm(slug, source, base, student, key);
    }

    /** Its name, or else one made from its title. */
    String slug(Worksheet sheet) {
        return name.isEmpty() ? Slugs.fromTitle(sheet.title()) : name;
    }

    public int rows() {
        return (int) Math.min(MAX_NUMBERED_LINES, source.lines().count() + SPARE_LINES);
    }
}
