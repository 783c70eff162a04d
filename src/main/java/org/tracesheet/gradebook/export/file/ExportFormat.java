package org.tracesheet.gradebook.export.file;

/** The files that grades can be written as. */
public enum ExportFormat {
    PLAIN,
    XLSX,
    CANVAS,
    MOODLE,
    BLACKBOARD,
    BRIGHTSPACE;

    public String extension() {
        return this == XLSX ? "xlsx" : "csv";
    }

    public String mediaType() {
        return this == XLSX
                ? "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
                : "text/csv;charset=UTF-8";
    }
}
