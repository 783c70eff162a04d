package org.tracesheet.fuzz;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/** Puts bytes in place of each part of a valid .xlsx in turn, since a changed zip seldom gets past its checksums. */
public final class WorkbookFuzzer {

    private static final Path VALID = Path.of("src/test/resources/rosters/libreoffice.xlsx");
    private static final List<String> PARTS = List.of(
            "xl/worksheets/sheet1.xml",
            "xl/sharedStrings.xml",
            "xl/styles.xml",
            "xl/workbook.xml",
            "xl/_rels/workbook.xml.rels");

    private WorkbookFuzzer() {}

    public static void fuzzerTestOneInput(byte[] content) throws IOException {
        for (String part : PARTS) {
            RosterFuzzer.fuzzerTestOneInput(workbookWith(part, content));
        }
    }

    private static byte[] workbookWith(String part, byte[] content) throws IOException {
        ByteArrayOutputStream workbook = new ByteArrayOutputStream();
        try (ZipInputStream in = new ZipInputStream(Files.newInputStream(VALID));
                ZipOutputStream out = new ZipOutputStream(workbook)) {
            out.setLevel(0);
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write(entry.getName().equals(part) ? content : in.readAllBytes());
            }
        }
        return workbook.toByteArray();
    }
}
