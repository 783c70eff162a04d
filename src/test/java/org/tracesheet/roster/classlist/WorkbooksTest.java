package org.tracesheet.roster.classlist;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.tracesheet.roster.classlist.SampleLists.people;
import static org.tracesheet.roster.classlist.SampleLists.read;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tracesheet.roster.file.AmbiguousFileException;

class WorkbooksTest {

    @ParameterizedTest
    @CsvSource({
        "41207, 00000000, 00041207",
        "41207, General, 41207",
        "41207.0, 0.00, 41207",
        "2.0261234E+7, 0, 20261234",
        "41207, '\"S\"0000\\-000', S0041-207",
        "41207, '000_ ;[Red]\\-000', 41207",
        "41207, '#,##0', 41207"
    })
    void aNumericIdReadsAsExcelShowsIt(BigDecimal number, String format, String id) throws IOException {
        byte[] bytes = workbook(
                book -> list(book, "Class", number).style(3, 1).format(format).set());

        assertThat(people(read(bytes))).containsExactly(id + "|김민준|");
    }

    @Test
    void anIdThatExcelHasRoundedIsRefusedAtItsRow() throws IOException {
        byte[] bytes = workbook(book -> list(book, "Class", new BigDecimal("12345678901234500")));

        assertThatThrownBy(() -> read(bytes)).hasMessageContaining("Line 4: A spreadsheet has rounded");
    }

    @Test
    void theListIsFoundAmongOtherSheetsAndTwoListsAreAQuestion() throws IOException {
        byte[] one = workbook(book -> {
            book.newWorksheet("Notes").value(0, 0, "Spring term");
            list(book, "A", 1);
        });
        byte[] two = workbook(book -> {
            list(book, "A", 1);
            list(book, "B", 2);
        });

        assertThat(people(read(one))).containsExactly("1|김민준|");
        assertThat(catchThrowableOfType(AmbiguousFileException.class, () -> read(two))
                        .parameter())
                .isEqualTo("sheet");
        assertThat(people(read(two, "sheet=B"))).containsExactly("2|김민준|");
    }

    @Test
    void aWorkbookThatUnpacksPastTheLimitIsRefused() throws IOException {
        assertThatThrownBy(() -> read(archive("[Content_Types].xml", " ".repeat(1 << 20), 21)))
                .hasMessageContaining("20 MB unpacked");
        assertThatThrownBy(() -> read(archive("[Content_Types].xml", "<row><c r='ZZZZZZ1'/></row>", 1)))
                .hasMessageContaining("far more than a class list");
    }

    @Test
    void aCellLongerThanExcelAllowsIsRefused() throws IOException {
        byte[] bytes = workbook(book -> list(book, "A", 1).value(9, 9, "a".repeat(200_000)));

        assertThatThrownBy(() -> read(bytes)).hasMessageContaining("far more than a class list");
    }

    @Test
    void aWorkbookFromLibreOfficeReadsWithItsFormatsAndFormulas() {
        assertThat(people(read(SampleLists.bytes("libreoffice.xlsx"))))
                .containsExactly("00041733|김민준|mkim@example.edu", "202612345678|Zoë Sample|zoe@example.edu");
    }

    @Test
    void otherFilesAreNamedForWhatTheyAre() throws IOException {
        byte[] whole = workbook(book -> list(book, "A", 1));

        assertThatThrownBy(() -> read(HexFormat.of().parseHex("d0cf11e0a1b11ae10000")))
                .hasMessageContaining("old Excel file (.xls)");
        assertThatThrownBy(() -> read(archive("content.xml", "<a/>", 1))).hasMessageContaining("LibreOffice");
        assertThatThrownBy(() -> read(Arrays.copyOf(whole, whole.length / 2))).hasMessageContaining("damaged");
    }

    private static Worksheet list(Workbook book, String name, Number id) {
        Worksheet sheet = book.newWorksheet(name);
        sheet.value(0, 0, "수강생 명단");
        sheet.value(2, 1, "학번");
        sheet.value(2, 3, "성명");
        sheet.value(3, 1, id);
        sheet.value(3, 3, "김민준");
        return sheet;
    }

    private static byte[] workbook(Consumer<Workbook> fill) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "test", null)) {
            fill.accept(book);
        }
        return bytes.toByteArray();
    }

    private static byte[] archive(String part, String content, int times) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry(part));
            for (int i = 0; i < times; i++) {
                zip.write(content.getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }
}
