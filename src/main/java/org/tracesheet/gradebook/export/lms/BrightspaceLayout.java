package org.tracesheet.gradebook.export.lms;

import java.util.List;
import org.tracesheet.gradebook.export.file.ExportTable.ExportRow;

/** The layout for Brightspace’s grade import: keys first, no names, and a “#” at the end of every row. */
public record BrightspaceLayout(List<ExportRow> students) implements LmsLayout {

    /** Leaves out a key that nobody has. */
    @Override
    public List<KeyColumn> keyColumns() {
        KeyColumn id = new KeyColumn("OrgDefinedId", student -> prefixed(student.schoolId()));
        KeyColumn username = new KeyColumn("Username", student -> prefixed(student.username()));
        if (students.stream().map(ExportRow::username).allMatch(String::isEmpty)) {
            return List.of(id);
        }
        boolean noIds = students.stream().map(ExportRow::schoolId).allMatch(String::isEmpty);
        return noIds ? List.of(username) : List.of(id, username);
    }

    @Override
    public boolean identifies(ExportRow student) {
        return !student.schoolId().isEmpty() || !student.username().isEmpty();
    }

    /** Angle brackets would be read as the item’s settings. */
    @Override
    public String heading(String title) {
        return title.replace('<', '(').replace('>', ')') + " Points Grade";
    }

    @Override
    public List<String> ending(boolean header) {
        return List.of(header ? "End-of-Line Indicator" : "#");
    }

    /** Brightspace puts “#” before a key, so that a spreadsheet keeps it as text. */
    private static String prefixed(String key) {
        return key.isEmpty() ? "" : "#" + key;
    }
}
