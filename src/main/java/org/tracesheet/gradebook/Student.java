package org.tracesheet.gradebook;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.tracesheet.course.Enrolment;

/**
 * Someone whose work counts. What is not known is empty.
 *
 * @param seat the id of their enrolment
 * @param id the school’s
 */
public record Student(long seat, String id, String name, String email, List<String> sections, boolean dropped) {

    private static final Pattern ACCENTS = Pattern.compile("\\p{M}+");

    static Student of(Enrolment seat) {
        return new Student(
                seat.id(),
                Objects.requireNonNullElse(seat.rosterId(), ""),
                seat.name(),
                Objects.requireNonNullElse(seat.email(), ""),
                seat.sections(),
                seat.isDropped());
    }

    /** Whatever their case and accents, every word must be in the name, the id or the email. */
    public boolean matches(String words) {
        String own = fold(name + " " + id + " " + email);
        return Pattern.compile("[\\s,]+").splitAsStream(fold(words)).allMatch(own::contains);
    }

    /** Everyone is in the empty section. */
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

    static String fold(String text) {
        return ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
    }
}
