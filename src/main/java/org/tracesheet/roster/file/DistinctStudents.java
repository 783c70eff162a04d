package org.tracesheet.roster.file;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.tracesheet.language.BadInput;

/** The students of one file, each once. Someone listed again, as for a second section, is one student. */
final class DistinctStudents {

    private record Key(String kind, String value) {}

    private final List<ListedStudent> students = new ArrayList<>();
    private final Map<Key, Integer> positions = new HashMap<>();

    /** @throws BadInput if a different student already has one of this one’s keys */
    void add(ListedStudent student) {
        List<Key> keys = keys(student);
        for (Key key : keys) {
            Integer position = positions.get(key);
            if (position != null) {
                ListedStudent earlier = students.get(position);
                if (!keys(earlier).equals(keys) || !earlier.name().equalsIgnoreCase(student.name())) {
                    throw new BadInput("roster-file.shared-key", key.value(), earlier.line());
                }
                students.set(position, earlier.inSection(union(earlier.section(), student.section())));
                return;
            }
        }
        keys.forEach(key -> positions.put(key, students.size()));
        students.add(student);
    }

    int count() {
        return students.size();
    }

    List<ListedStudent> all() {
        return List.copyOf(students);
    }

    private static List<Key> keys(ListedStudent student) {
        return Stream.of(
                        new Key("id", student.id().toLowerCase(Locale.ROOT)),
                        new Key("email", student.email()),
                        new Key("username", student.keys().username().toLowerCase(Locale.ROOT)),
                        new Key("canvas", student.keys().canvasId()))
                .filter(key -> !key.value().isEmpty())
                .toList();
    }

    private static String union(String sections, String more) {
        return Stream.of((sections + ", " + more).split(", "))
                .filter(section -> !section.isEmpty())
                .distinct()
                .collect(joining(", "));
    }
}
