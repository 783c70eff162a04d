package org.tracesheet.roster.classlist;

import java.util.regex.Pattern;
import org.tracesheet.roster.file.FileRow;
import org.tracesheet.roster.file.StudentField;

/** Builds a student’s full name from the name columns of a class list. */
final class FullNames {

    private static final Pattern FAMILY_NAME_FIRST =
            Pattern.compile("[\\p{IsHangul}\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}]+");

    private FullNames() {}

    /** Beside a column for one part of the name, “Name”, “Nombre” or “이름” is the other part, unless it holds both. */
    static String of(FileRow row, ColumnMapping columns) {
        String name = columns.read(row, StudentField.NAME);
        String first = columns.read(row, StudentField.FIRST_NAME);
        String last = columns.read(row, StudentField.LAST_NAME);
        if (name.isEmpty()) {
            return join(first, last);
        }
        if (columns.has(StudentField.FIRST_NAME) == columns.has(StudentField.LAST_NAME) || holds(name, first + last)) {
            return name;
        }
        return columns.has(StudentField.FIRST_NAME) ? join(first, name) : join(name, last);
    }

    /** Canvas writes “Hale, Marcus, Jr.” for Marcus Hale, Jr. */
    static String fromSortable(String name) {
        String[] parts = name.split(", ", 3);
        return parts.length == 1 ? name : join(parts[1], parts[0]) + (parts.length == 3 ? ", " + parts[2] : "");
    }

    private static String join(String first, String last) {
        return FAMILY_NAME_FIRST.matcher(first + last).matches() ? last + first : (first + " " + last).strip();
    }

    private static boolean holds(String name, String part) {
        if (FAMILY_NAME_FIRST.matcher(name).matches()) {
            return name.length() > 2 && name.contains(part);
        }
        return !name.equals(part) && (" " + name.replace(',', ' ') + " ").contains(" " + part + " ");
    }
}
