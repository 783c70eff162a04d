package org.tracesheet.gradebook.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.tracesheet.gradebook.export.GradeTable.Column;
import org.tracesheet.language.Text;

/** Short ways to write a grade table, and to look at its file. */
final class Tables {

    private Tables() {}

    static List<Column> outOfTen(String... titles) {
        return Stream.of(titles).map(title -> new Column(title, BigDecimal.TEN)).toList();
    }

    /** Numbers and the names of {@link Score.Absent}, between spaces. */
    static List<Score> scores(String row) {
        return Stream.of(row.split(" "))
                .map(cell -> Character.isLetter(cell.charAt(0))
                        ? Score.Absent.valueOf(cell)
                        : Score.of(new BigDecimal(cell)))
                .toList();
    }

    static GradeFile export(GradeTable table, String format, String missing) {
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
