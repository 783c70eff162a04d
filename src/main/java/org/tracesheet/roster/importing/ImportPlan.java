package org.tracesheet.roster.importing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tracesheet.course.Enrolment;
import org.tracesheet.course.Role;
import org.tracesheet.language.BadInputException;
import org.tracesheet.language.Text;
import org.tracesheet.roster.classlist.BadLinesException;
import org.tracesheet.roster.classlist.ClassList;
import org.tracesheet.roster.classlist.ListedStudent;
import org.tracesheet.roster.lms.LmsKeys;
import org.tracesheet.security.Tokens;

/** What importing a class list would do. {@code absent} are the students, never staff, whom the list lacks. */
public record ImportPlan(ClassList list, List<StudentChange> changes, List<Enrolment> absent, List<Text> notes) {

    /** What an import does to one listed student. A new student has no seat yet. */
    public record StudentChange(@Nullable Enrolment seat, StudentDetails before, StudentDetails after) {

        /** The changes in words. Empty for a student who is new or unchanged. */
        public List<Text> differences() {
            List<Text> differences = new ArrayList<>();
            if (seat == null) {
                return differences;
            }
            if (seat.isDropped()) {
                differences.add(Text.of("roster.change.restored"));
            }
            compare("id", StudentDetails::id, differences);
            compare("name", StudentDetails::name, differences);
            compare("email", StudentDetails::email, differences);
            compare("sections", details -> String.join(", ", details.sections()), differences);
            compare("username", details -> details.keys().username(), differences);
            compare("canvas-id", details -> details.keys().canvasId(), differences);
            if (seat.isSelfEnrolled() && !differences.isEmpty()) {
                differences.add(Text.of("roster.change.joined"));
            }
            return differences;
        }

        private void compare(String field, Function<StudentDetails, String> value, List<Text> differences) {
            String was = value.apply(before);
            String is = value.apply(after);
            if (!was.equals(is)) {
                String key = was.isEmpty() ? "roster.change.set" : "roster.change.from";
                differences.add(Text.of(key, Text.of("roster.field." + field), is, was));
            }
        }
    }

    /** @throws BadLinesException if any listed student cannot safely be told from someone who is in the course */
    static ImportPlan of(ClassList list, List<Enrolment> seats, Map<Long, LmsKeys> keys) {
        StudentMatcher matcher = new StudentMatcher(seats, keys);
        List<StudentChange> changes = new ArrayList<>();
        List<Text> notes = new ArrayList<>(list.notes());
        List<Text> errors = new ArrayList<>();
        Map<Long, Integer> lines = new HashMap<>();
        for (ListedStudent listed : list.students()) {
            try {
                Enrolment seat = matcher.seatOf(listed).orElse(null);
                Integer earlier = seat == null ? null : lines.putIfAbsent(seat.id(), listed.line());
                if (seat != null && seat.role() != Role.STUDENT) {
                    notes.add(Text.of("roster.skipped.staff", listed.line(), seat.name()));
                } else if (earlier != null) {
                    throw new BadInputException("roster.clash.twice", earlier);
                } else {
                    StudentDetails before = seat == null ? StudentDetails.UNKNOWN : matcher.details(seat);
                    changes.add(new StudentChange(seat, before, before.updatedFrom(listed)));
                }
            } catch (BadInputException clash) {
                errors.add(Text.of("roster-file.at-line", listed.line(), clash.text()));
            }
        }
        if (!errors.isEmpty()) {
            throw new BadLinesException(errors);
        }
        List<Enrolment> absent = seats.stream()
                .filter(seat -> seat.role() == Role.STUDENT && !seat.isDropped() && !lines.containsKey(seat.id()))
                .toList();
        return new ImportPlan(list, changes, absent, notes);
    }

    public List<StudentChange> added() {
        return changes.stream().filter(change -> change.seat() == null).toList();
    }

    public List<StudentChange> changed() {
        return changes.stream()
                .filter(change -> !change.differences().isEmpty())
                .toList();
    }

    public int unchanged() {
        return changes.size() - added().size() - changed().size();
    }

    /** A hash of what the preview shows, by which a confirmation can tell that it is out of date. */
    public String fingerprint() {
        return Tokens.hash(added().stream().map(StudentChange::after).toList() + " "
                + changed().stream().map(StudentChange::differences).toList()
                + absent.stream().map(Enrolment::id).toList());
    }
}
