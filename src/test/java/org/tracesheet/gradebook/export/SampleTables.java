package org.tracesheet.gradebook.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.tracesheet.gradebook.export.file.ExportOptions;
import org.tracesheet.gradebook.export.file.ExportScore;
import org.tracesheet.gradebook.export.file.ExportTable;
import org.tracesheet.gradebook.export.file.ExportTable.ExportColumn;
import org.tracesheet.gradebook.export.file.GradeFile;
import org.tracesheet.language.Text;

/** Short ways to write a grade table, and to look at its file. */
final class SampleTables {

    private SampleTables() {}

    static List<ExportColumn> outOfTen(String... titles) {
        return Stream.of(titles)
                .map(title -> new ExportColumn(title, BigDecimal.TEN))
                .toList();
    }

    /** Numbers and the names of {@link ExportScore.Absent}, between spaces. */
    static List<ExportScore> scores(String row) {
        return Stream.of(row.split(" "))
                .map(cell -> Character.isLetter(cell.charAt(0))
                        ? ExportScore.Absent.valueOf(cell)
                        : ExportScore.of(new BigDecimal(cell)))
                .toList();
    }

    static GradeFile export(ExportTable table, String format, String missing) {
        return GradeFile.of(table, ExportOptions.parse(format, missing, null, null));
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
