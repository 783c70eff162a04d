package org.tracesheet.gradebook.export.lms;

import java.util.ArrayList;
import java.util.List;
import org.tracesheet.gradebook.export.file.ExportTable.ExportRow;
import org.tracesheet.roster.lms.Lms;

/** Brightspace’s grade import: keys first, no names, and a mark at the end of every row. */
public final class BrightspaceLayout implements LmsLayout {

    private final boolean withUsernames;
    private final boolean withIds;

    public BrightspaceLayout(List<ExportRow> students) {
        withUsernames = students.stream()
                .anyMatch(exportRow -> !exportRow.keys().username().isEmpty());
        withIds = !withUsernames
                || students.stream().anyMatch(exportRow -> !exportRow.schoolId().isEmpty());
    }

    @Override
    public Lms lms() {
        return Lms.BRIGHTSPACE;
    }

    @Override
    public boolean finds(ExportRow exportRow) {
        return !exportRow.schoolId().isEmpty() || !exportRow.keys().username().isEmpty();
    }

    @Override
    public List<String> keyHeadings() {
        return keys("OrgDefinedId", "Username");
    }

    @Override
    public List<String> keyCells(ExportRow exportRow) {
        return keys(marked(exportRow.schoolId()), marked(exportRow.keys().username()));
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

    private List<String> keys(String id, String username) {
        List<String> keys = new ArrayList<>();
        if (withIds) {
            keys.add(id);
        }
        if (withUsernames) {
            keys.add(username);
        }
        return keys;
    }

    /** Brightspace’s own way to keep a key text in a spreadsheet. */
    private static String marked(String key) {
        return key.isEmpty() ? "" : "#" + key;
    }
}
