package org.tracesheet.gradebook.export.lms;

import java.util.List;
import org.tracesheet.gradebook.export.file.ExportTable.ExportRow;
import org.tracesheet.roster.lms.Lms;

/** The layout for Brightspace’s grade import: keys first, no names, and a “#” at the end of every row. */
public final class BrightspaceLayout implements LmsLayout {

    private final boolean withUsernames;
    private final boolean withIds;

    public BrightspaceLayout(List<ExportRow> students) {
        withUsernames =
                students.stream().anyMatch(student -> !student.keys().username().isEmpty());
        withIds = !withUsernames
                || students.stream().anyMatch(student -> !student.schoolId().isEmpty());
    }

    @Override
    public Lms lms() {
        return Lms.BRIGHTSPACE;
    }

    @Override
    public boolean identifies(ExportRow student) {
        return !student.schoolId().isEmpty() || !student.keys().username().isEmpty();
    }

    @Override
    public List<String> keyHeadings() {
        return keys("OrgDefinedId", "Username");
    }

    @Override
    public List<String> keyCells(ExportRow student) {
        return keys(prefixed(student.schoolId()), prefixed(student.keys().username()));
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
        return !withUsernames ? List.of(id) : withIds ? List.of(id, username) : List.of(username);
    }

    /** Brightspace puts “#” before a key, so that a spreadsheet keeps it as text. */
    private static String prefixed(String key) {
        return key.isEmpty() ? "" : "#" + key;
    }
}
