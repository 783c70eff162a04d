package org.tracesheet.gradebook.export;

import java.util.ArrayList;
import java.util.List;
import org.tracesheet.gradebook.export.GradeTable.Student;
import org.tracesheet.roster.file.Lms;

/** Brightspace’s grade import: keys first, no names, and a mark at the end of every row. */
final class BrightspaceLayout implements LmsLayout {

    private final boolean withUsernames;
    private final boolean withIds;

    BrightspaceLayout(List<Student> students) {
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
    public boolean finds(Student student) {
        return !student.schoolId().isEmpty() || !student.keys().username().isEmpty();
    }

    @Override
    public List<String> keyHeadings() {
        return keys("OrgDefinedId", "Username");
    }

    @Override
    public List<String> keyCells(Student student) {
        return keys(marked(student.schoolId()), marked(student.keys().username()));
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
