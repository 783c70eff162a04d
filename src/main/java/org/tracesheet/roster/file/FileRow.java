package org.tracesheet.roster.file;

import java.util.List;
import org.tracesheet.language.BadInputException;

/** A row of a file, with its line or row number for messages. */
public record FileRow(int line, List<String> cells) {

    /** Tidied only on demand, since most cells of an LMS file are grades that nobody reads. */
    public String cell(int column) {
        return column < cells.size() ? CellText.tidy(cells.get(column)) : "";
    }

    /** The number of cells up to the last that holds something. */
    public int width() {
        int width = cells.size();
        while (width > 0 && cell(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    /** Drops the empty cells at its end, and refuses it if it is still too wide. */
    FileRow trimmed() {
        int width = width();
        if (width > FileTable.MAX_COLUMNS) {
            throw new BadInputException("roster-file.too-wide", line, FileTable.MAX_COLUMNS);
        }
        return new FileRow(line, List.copyOf(cells.subList(0, width)));
    }

    public List<String> filled() {
        return cells.stream()
                .map(CellText::tidy)
                .filter(cell -> !cell.isEmpty())
                .toList();
    }
}
