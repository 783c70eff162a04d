package org.tracesheet.roster.file;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.tracesheet.language.BadInputException;
import org.tracesheet.language.Text;
import org.tracesheet.roster.file.AmbiguousFileException.Interpretation;

/** A sheet of an .xlsx file. */
record WorkbookSheet(Sheet sheet) implements FileTable {

    private static final int MAX_SHEETS = 50;

    /** The workbook is all in memory, so there is nothing to close. */
    static WorkbookSheet of(byte[] bytes, ReadOptions options) throws IOException, XMLStreamException {
        WorkbookLimits.check(bytes);
        ReadableWorkbook book = new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true));
        List<WorkbookSheet> sheets = book.getSheets()
                .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                .limit(MAX_SHEETS)
                .map(WorkbookSheet::new)
                .toList();
        Optional<String> named = options.get(ReadOptions.SHEET);
        if (named.isPresent()) {
            return sheets.stream()
                    .filter(sheet -> sheet.name().equalsIgnoreCase(named.get()))
                    .findFirst()
                    .orElseThrow(() -> whichOf(sheets));
        }
        List<WorkbookSheet> lists = sheets.stream()
                .filter(sheet -> TableHeader.mostKnown(sheet.top()) > 1)
                .toList();
        if (lists.isEmpty()) {
            lists = sheets.stream().filter(sheet -> !sheet.top().isEmpty()).toList();
        }
        if (lists.size() > 1) {
            throw whichOf(lists);
        }
        return lists.stream().findFirst().orElseThrow(() -> new BadInputException("roster-file.empty"));
    }

    @Override
    public Stream<FileRow> rows() {
        try {
            return sheet.openStream()
                    .filter(row -> row.getPhysicalCellCount() > 0)
                    .map(WorkbookSheet::read)
                    .filter(row -> row.width() > 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private String name() {
        return sheet.getName().strip();
    }

    private static AmbiguousFileException whichOf(List<WorkbookSheet> sheets) {
        List<Interpretation> options = sheets.stream()
                .map(sheet -> new Interpretation(sheet.name(), Text.verbatim(sheet.name())))
                .toList();
        return new AmbiguousFileException(ReadOptions.SHEET, Text.of("roster-file.which-sheet"), options);
    }

    private static FileRow read(Row row) {
        Stream<String> cells =
                IntStream.range(0, row.getCellCount()).mapToObj(row::getCell).map(WorkbookCell::text);
        return new FileRow(row.getRowNum(), cells.toList()).trimmed();
    }
}
