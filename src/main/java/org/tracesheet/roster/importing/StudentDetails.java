package org.tracesheet.roster.importing;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.tracesheet.account.Names;
import org.tracesheet.course.Enrolment;
import org.tracesheet.roster.classlist.ListedStudent;
import org.tracesheet.roster.file.CellText;
import org.tracesheet.roster.lms.LmsKeys;

/** The details of a student that a class list can set. A value that is not known is empty. */
public record StudentDetails(String id, String name, String email, List<String> sections, LmsKeys keys) {

    static final StudentDetails UNKNOWN = new StudentDetails("", "", "", List.of(), LmsKeys.NONE);

    public static StudentDetails of(Enrolment seat, LmsKeys keys) {
        String id = Objects.requireNonNullElse(seat.rosterId(), "");
        String email = Objects.requireNonNullElse(seat.email(), "");
        return new StudentDetails(id, seat.name(), email, seat.sections(), keys);
    }

    public static List<String> parseSections(String cell) {
        return Stream.of(cell.split(","))
                .map(CellText::tidy)
                .filter(section -> !section.isEmpty())
                .distinct()
                .sorted()
                .toList();
    }

    /** An empty cell erases nothing. Someone with no id or email gets their LMS key as an id, to sign in with. */
    StudentDetails updatedFrom(ListedStudent listed) {
        LmsKeys theirs = listed.keys();
        LmsKeys newKeys = new LmsKeys(
                theirs.source() == null ? keys.source() : theirs.source(),
                first(theirs.canvasId(), keys.canvasId()),
                first(theirs.username(), keys.username()));
        String newEmail = first(listed.email(), email);
        boolean lostZeros = id.length() > listed.id().length() && unpadded(id).equals(unpadded(listed.id()));
        String standIn = newEmail.isEmpty() ? first(newKeys.username(), newKeys.canvasId()) : "";
        String newId = first(lostZeros ? id : listed.id(), id, standIn);
        List<String> newSections = parseSections(listed.section());
        String newName = first(listed.name(), name, newKeys.username(), newEmail, newId);
        return new StudentDetails(newId, newName, newEmail, newSections.isEmpty() ? sections : newSections, newKeys);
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
