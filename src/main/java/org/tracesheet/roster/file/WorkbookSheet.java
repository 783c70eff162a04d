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
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.tracesheet.language.BadInputException;
import org.tracesheet.language.Text;

/** A sheet of an .xlsx file. */
public record WorkbookSheet(Sheet sheet) implements FileTable {

    private static final int MOST_SHEETS = 50;

    /** The workbook is all in memory, so there is nothing to close. */
    public static WorkbookSheet of(byte[] bytes, ReadOptions options) throws IOException, XMLStreamException {
        WorkbookLimits.check(bytes);
        List<WorkbookSheet> sheets = new ReadableWorkbook(
                        new ByteArrayInputStream(bytes), new ReadingOptions(true, true))
                .getSheets()
                .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                .limit(MOST_SHEETS)
                .map(WorkbookSheet::new)
                .toList();
        Optional<String> named = options.to(ReadOptions.SHEET);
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
                    .map(row -> row(
                            row.getRowNum(),
                            IntStream.range(0, row.getCellCount())
                                    .mapToObj(column -> WorkbookCell.of(row.getCell(column)))
                                    .toList()))
                    .filter(row -> row.width() > 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private String name() {
        return sheet.getName().strip();
    }

    private static AmbiguousFileException whichOf(List<WorkbookSheet> sheets) {
        return new AmbiguousFileException(
                ReadOptions.SHEET,
                Text.of("roster-file.which-sheet"),
                sheets.stream()
                        .map(sheet ->
                                new AmbiguousFileException.Interpretation(sheet.name(), Text.verbatim(sheet.name())))
                        .toList());
    }

    private static FileRow row(int number, List<String> cells) {
        int width = new FileRow(number, cells).width();
        FileTable.checkWidth(number, width);
        return new FileRow(number, List.copyOf(cells.subList(0, width)));
    }
}
