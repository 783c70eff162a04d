package org.tracesheet.roster.importing;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.tracesheet.account.Names;
import org.tracesheet.course.Enrolment;
import org.tracesheet.roster.classlist.ListedStudent;
import org.tracesheet.roster.file.CellText;
import org.tracesheet.roster.lms.LmsKeys;

/** All that a class list can say of a student. What is not known is empty. */
public record StudentDetails(String id, String name, String email, List<String> sections, LmsKeys keys) {

    static final StudentDetails UNKNOWN = new StudentDetails("", "", "", List.of(), LmsKeys.NONE);

    public static StudentDetails of(Enrolment seat, LmsKeys keys) {
        return new StudentDetails(
                Objects.requireNonNullElse(seat.rosterId(), ""),
                seat.name(),
                Objects.requireNonNullElse(seat.email(), ""),
                seat.sections(),
                keys);
    }

    public static List<String> sectionsIn(String cell) {
        return Stream.of(cell.split(","))
                .map(CellText::tidy)
                .filter(section -> !section.isEmpty())
                .distinct()
                .sorted()
                .toList();
    }

    /** A list overrides what it states, and erases nothing. Someone with no id or email signs in by their LMS’s key. */
    StudentDetails updatedFrom(ListedStudent listed) {
        LmsKeys theirs = listed.keys();
        LmsKeys newKeys = new LmsKeys(
                theirs.source() == null ? keys.source() : theirs.source(),
                first(theirs.canvasId(), keys.canvasId()),
                first(theirs.username(), keys.username()));
        String newEmail = first(listed.email(), email);
        boolean lostZeros = id.length() > listed.id().length() && unpadded(id).equals(unpadded(listed.id()));
        String newId = first(
                lostZeros ? id : listed.id(),
                id,
                newEmail.isEmpty() ? first(newKeys.username(), newKeys.canvasId()) : "");
        List<String> newSections = sectionsIn(listed.section());
        return new StudentDetails(
                newId,
                first(listed.name(), name, newKeys.username(), newEmail, newId),
                newEmail,
                newSections.isEmpty() ? sections : newSections,
                newKeys);
    }

    void writeTo(Enrolment seat) {
        seat.setIdentity(id, name, email);
        seat.setSections(sections);
    }

    /** An id as it would be after a spreadsheet had dropped its leading zeros. */
    static String unpadded(String id) {
        return Names.normalise(id).replaceFirst("^0+(?=\\d+$)", "");
    }

    private static String first(String... values) {
        return Stream.of(values).filter(value -> !value.isEmpty()).findFirst().orElse("");
    }
}
