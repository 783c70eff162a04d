package org.tracesheet.gradebook;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.tracesheet.course.Enrolment;

/**
 * A student as the gradebook lists them. A value that is not known is empty.
 *
 * @param seat the id of their enrolment
 * @param id the id that their school gave them
 */
public record Student(long seat, String id, String name, String email, List<String> sections, boolean dropped) {

    private static final Pattern ACCENTS = Pattern.compile("\\p{M}+");

    static Student of(Enrolment seat) {
        String id = Objects.requireNonNullElse(seat.rosterId(), "");
        String email = Objects.requireNonNullElse(seat.email(), "");
        return new Student(seat.id(), id, seat.name(), email, seat.sections(), seat.isDropped());
    }

    /** Whether every word of a search is in the name, the id or the email, ignoring case and accents. */
    public boolean matches(String search) {
        String own = fold(name + " " + id + " " + email);
        return Pattern.compile("[\\s,]+").splitAsStream(fold(search)).allMatch(own::contains);
    }

    /** An empty section stands for the whole class. */
    public boolean attends(String section) {
        return section.isEmpty() || sections.contains(section);
    }

    public static List<String> sectionsOf(List<Student> students) {
        return students.stream()
                .flatMap(student -> student.sections.stream())
                .distinct()
                .sorted()
                .toList();
    }

    /** Lower case without accents, for searching and sorting. */
    static String fold(String text) {
        String decomposed = Normalizer.normalize(text, Normalizer.Form.NFKD);
        return ACCENTS.matcher(decomposed).replaceAll("").toLowerCase(Locale.ROOT);
    }
}
