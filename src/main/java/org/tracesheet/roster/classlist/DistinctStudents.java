package org.tracesheet.roster.classlist;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.tracesheet.language.BadInputException;

/** Collects the students of one file, merging the rows of someone who is listed again for another section. */
final class DistinctStudents {

    private record StudentKey(String kind, String value) {}

    private final List<ListedStudent> students = new ArrayList<>();
    private final Map<StudentKey, Integer> positions = new HashMap<>();

    /** @throws BadInputException if a different student already has one of this one’s keys */
    void add(ListedStudent student) {
        List<StudentKey> keys = keys(student);
        for (StudentKey key : keys) {
            Integer position = positions.get(key);
            if (position != null) {
                ListedStudent earlier = students.get(position);
                if (!keys(earlier).equals(keys) || !earlier.name().equalsIgnoreCase(student.name())) {
                    throw new BadInputException("roster-file.shared-key", key.value(), earlier.line());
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

    private static List<StudentKey> keys(ListedStudent student) {
        return Stream.of(
                        new StudentKey("id", student.id().toLowerCase(Locale.ROOT)),
                        new StudentKey("email", student.email()),
                        new StudentKey("username", student.keys().username().toLowerCase(Locale.ROOT)),
                        new StudentKey("canvas", student.keys().canvasId()))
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
