package org.tracesheet.gradebook.export.lms;

import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tracesheet.gradebook.export.file.ExportTable.ExportRow;
import org.tracesheet.roster.lms.Lms;

/**
 * The layout for Moodle’s CSV import, which a single unknown, empty or shared key aborts. The teacher picks the key
 * column, so the file offers only the keys that identify every row.
 */
public final class MoodleLayout implements LmsLayout {

    private static final List<KeyColumn> KEYS = List.of(
            KeyColumn.key("ID number", ExportRow::schoolId),
            KeyColumn.key("Email address", ExportRow::email),
            KeyColumn.key("Username", ExportRow::username));

    private final List<ExportRow> candidates;
    private final Set<ExportRow> identified;

    /** If any students came from a Moodle class list, only those can be in the file. */
    public MoodleLayout(List<ExportRow> students) {
        List<ExportRow> listed = students.stream()
                .filter(student -> student.keys().source() == Lms.MOODLE)
                .toList();
        candidates = listed.isEmpty() ? students : listed;
        identified = Collections.max(KEYS.stream().map(this::soleHolders).toList(), Comparator.comparingInt(Set::size));
    }

    @Override
    public List<KeyColumn> keyColumns() {
        Stream<KeyColumn> sound = KEYS.stream().filter(key -> soleHolders(key).containsAll(identified));
        return Stream.concat(Stream.of(KeyColumn.text("Full name", ExportRow::name)), sound)
                .toList();
    }

    @Override
    public boolean identifies(ExportRow student) {
        return identified.contains(student);
    }

    /** The students who have a value for this key that no other has. */
    private Set<ExportRow> soleHolders(KeyColumn key) {
        Map<String, List<ExportRow>> byValue = candidates.stream()
                .collect(Collectors.groupingBy(student -> key.cell(student).toLowerCase(Locale.ROOT)));
        byValue.remove("");
        Set<ExportRow> sole = Collections.newSetFromMap(new IdentityHashMap<>());
        byValue.values().stream().filter(holders -> holders.size() == 1).forEach(sole::addAll);
        return sole;
    }
}
