package org.tracesheet.roster.file;

import java.util.List;

/** A row of a table, with the line or row number that its owner would look for. */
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

    public List<String> filled() {
        return cells.stream()
                .map(CellText::tidy)
                .filter(cell -> !cell.isEmpty())
                .toList();
    }
}
