package org.tracesheet.gradebook.export;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.tracesheet.gradebook.export.GradeTable.Student;
import org.tracesheet.roster.file.Formulas;
import org.tracesheet.roster.file.Lms;

/**
 * Moodle’s CSV import, which one unknown, empty or shared key aborts. The teacher picks the key column, so the file
 * offers only those that are sound in every row.
 */
final class MoodleLayout implements LmsLayout {

    private enum Key {
        ID("ID number"),
        EMAIL("Email address"),
        USERNAME("Username");

        final String heading;

        Key(String heading) {
            this.heading = heading;
        }

        String of(Student student) {
            return LmsLayout.safe(
                    switch (this) {
                        case ID -> student.schoolId();
                        case EMAIL -> student.email();
                        case USERNAME -> student.keys().username();
                    });
        }

        /** The students who have this key, and have it to themselves. */
        Set<Student> identifies(List<Student> students) {
            Set<Student> identified = Collections.newSetFromMap(new IdentityHashMap<>());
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

    private final Set<Student> found;
    private final List<Key> keys;

    MoodleLayout(List<Student> students) {
        List<Student> listed = students.stream()
                .filter(student -> student.keys().source() == Lms.MOODLE)
                .toList();
        Map<Key, Set<Student>> identified = new EnumMap<>(Key.class);
        for (Key key : Key.values()) {
            identified.put(key, key.identifies(listed.isEmpty() ? students : listed));
        }
        found = Collections.max(identified.values(), comparingInt(Set::size));
        keys = Arrays.stream(Key.values())
                .filter(key -> identified.getOrDefault(key, Set.of()).containsAll(found))
                .toList();
    }

    @Override
    public Lms lms() {
        return Lms.MOODLE;
    }

    @Override
    public boolean finds(Student student) {
        return found.contains(student);
    }

    @Override
    public List<String> keyHeadings() {
        List<String> headings = new ArrayList<>(List.of("Full name"));
        keys.forEach(key -> headings.add(key.heading));
        return headings;
    }

    @Override
    public List<String> keyCells(Student student) {
        List<String> cells = new ArrayList<>(List.of(Formulas.asText(student.name())));
        keys.forEach(key -> cells.add(key.of(student)));
        return cells;
    }
}
