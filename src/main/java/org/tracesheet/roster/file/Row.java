package org.tracesheet.roster.file;

import java.util.List;

/** A row of a table, with the line or row number that its owner would look for. */
record Row(int line, List<String> cells) {

    /** Tidied only on demand, since most cells of an LMS file are grades that nobody reads. */
    String cell(int column) {
        return column < cells.size() ? Cells.tidy(cells.get(column)) : "";
    }

    /** The number of cells up to the last that holds something. */
    int width() {
        int width = cells.size();
        while (width > 0 && cell(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    List<String> filled() {
        return cells.stream().map(Cells::tidy).filter(cell -> !cell.isEmpty()).toList();
    }
}
