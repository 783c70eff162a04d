package org.tracesheet.roster.classlist;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.tracesheet.language.BadInputException;

/** The students of one file, each once. Someone listed again, as for a second section, is one student. */
final class DistinctStudents {

    private record StudentIdentifier(String kind, String value) {}

    private final List<ListedStudent> students = new ArrayList<>();
    private final Map<StudentIdentifier, Integer> positions = new HashMap<>();

    /** @throws BadInputException if a different student already has one of this one’s keys */
    void add(ListedStudent student) {
        List<StudentIdentifier> keys = keys(student);
        for (StudentIdentifier studentIdentifier : keys) {
            Integer position = positions.get(studentIdentifier);
            if (position != null) {
                ListedStudent earlier = students.get(position);
                if (!keys(earlier).equals(keys) || !earlier.name().equalsIgnoreCase(student.name())) {
                    throw new BadInputException("roster-file.shared-key", studentIdentifier.value(), earlier.line());
                }
                students.set(position, earlier.inSection(union(earlier.section(), student.section())));
                return;
            }
        }
        keys.forEach(studentIdentifier -> positions.put(studentIdentifier, students.size()));
        students.add(student);
    }

    int count() {
        return students.size();
    }

    List<ListedStudent> all() {
        return List.copyOf(students);
    }

    private static List<StudentIdentifier> keys(ListedStudent student) {
        return Stream.of(
                        new StudentIdentifier("id", student.id().toLowerCase(Locale.ROOT)),
                        new StudentIdentifier("email", student.email()),
                        new StudentIdentifier(
                                "username", student.keys().username().toLowerCase(Locale.ROOT)),
                        new StudentIdentifier("canvas", student.keys().canvasId()))
                .filter(studentIdentifier -> !studentIdentifier.value().isEmpty())
                .toList();
    }

    private static String union(String sections, String more) {
        return Stream.of((sections + ", " + more).split(", "))
                .filter(section -> !section.isEmpty())
                .distinct()
                .collect(joining(", "));
    }
}
