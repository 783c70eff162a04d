package org.tracesheet.gradebook.export.lms;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import org.tracesheet.gradebook.export.file.ExportTable.ExportRow;
import org.tracesheet.roster.lms.Lms;
import org.tracesheet.textfile.ExcelCsv;

/**
 * The layout for Moodle’s CSV import, which a single unknown, empty or shared key aborts. The teacher picks the key
 * column, so the file offers only the keys that identify every row.
 */
public final class MoodleLayout implements LmsLayout {

    private record MoodleKey(String heading, Function<ExportRow, String> value) {

        String of(ExportRow student) {
            return LmsLayout.safe(value.apply(student));
        }

        /** The students who have this key, and have it to themselves. */
        Set<ExportRow> identifies(List<ExportRow> students) {
            Set<ExportRow> identified = Collections.newSetFromMap(new IdentityHashMap<>());
            students.stream()
                    .filter(student -> !of(student).isEmpty())
                    .collect(groupingBy(student -> of(student).toLowerCase(Locale.ROOT)))
                    .values()
                    .stream()
                    .filter(holders -> holders.size() == 1)
                    .forEach(identified::addAll);
            return identified;
        }
    }

    private static final List<MoodleKey> KEYS = List.of(
            new MoodleKey("ID number", ExportRow::schoolId),
            new MoodleKey("Email address", ExportRow::email),
            new MoodleKey("Username", student -> student.keys().username()));

    private final Set<ExportRow> found;
    private final List<MoodleKey> keys;

    public MoodleLayout(List<ExportRow> students) {
        List<ExportRow> listed = students.stream()
                .filter(student -> student.keys().source() == Lms.MOODLE)
                .toList();
        List<ExportRow> candidates = listed.isEmpty() ? students : listed;
        found = Collections.max(
                KEYS.stream().map(key -> key.identifies(candidates)).toList(), comparingInt(Set::size));
        keys = KEYS.stream()
                .filter(key -> key.identifies(candidates).containsAll(found))
                .toList();
    }

    @Override
    public Lms lms() {
        return Lms.MOODLE;
    }

    @Override
    public boolean identifies(ExportRow student) {
        return found.contains(student);
    }

    @Override
    public List<String> keyHeadings() {
        List<String> headings = new ArrayList<>(List.of("Full name"));
        keys.forEach(key -> headings.add(key.heading));
        return headings;
    }

    @Override
    public List<String> keyCells(ExportRow student) {
        List<String> cells = new ArrayList<>(List.of(ExcelCsv.asText(student.name())));
        keys.forEach(key -> cells.add(key.of(student)));
        return cells;
    }
}
