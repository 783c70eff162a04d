package org.tracesheet.gradebook.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.tracesheet.gradebook.GradeTable.GradeColumn;
import org.tracesheet.gradebook.export.file.ExportOptions;
import org.tracesheet.gradebook.export.file.ExportTable;
import org.tracesheet.gradebook.export.file.GradeFile;
import org.tracesheet.language.Text;

/** Short ways to write a grade table, and to look at its file. */
final class SampleTables {

    private SampleTables() {}

    static List<GradeColumn> outOfTen(String... titles) {
        return Stream.of(titles)
                .map(title -> new GradeColumn(title, title, BigDecimal.TEN))
                .toList();
    }

    static GradeFile export(ExportTable table, String format, String missing) {
        return ExportService.fileOf(table, ExportOptions.parse(format, missing, null, null));
    }

    static byte[] bytes(GradeFile file) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            file.writeTo(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    static String text(GradeFile file) {
        return new String(bytes(file), UTF_8);
    }

    static List<String> warnings(GradeFile file) {
        return file.warnings().stream().map(Text::inEnglish).toList();
    }
}
