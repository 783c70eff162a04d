package org.tracesheet.roster;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tracesheet.account.Tokens;
import org.tracesheet.course.Enrolment;
import org.tracesheet.course.Role;
import org.tracesheet.language.BadInput;
import org.tracesheet.language.Text;
import org.tracesheet.roster.file.BadLines;
import org.tracesheet.roster.file.ClassList;
import org.tracesheet.roster.file.ListedStudent;
import org.tracesheet.roster.file.LmsKeys;

/**
 * What importing a class list would do. Working it out changes nothing.
 *
 * @param absent the students of the course whom the list does not have; never staff
 */
record Plan(ClassList list, List<Change> changes, List<Enrolment> absent, List<Text> notes) {

    /** @throws BadLines if any listed student cannot safely be told from someone who is in the course */
    static Plan of(ClassList list, List<Enrolment> seats, Map<Long, LmsKeys> keys) {
        Matching matching = new Matching(seats, keys);
        List<Change> changes = new ArrayList<>();
        List<Text> notes = new ArrayList<>(list.notes());
        List<Text> errors = new ArrayList<>();
        Map<Long, Integer> lines = new HashMap<>();
        for (ListedStudent listed : list.students()) {
            try {
                Enrolment seat = matching.seatOf(listed).orElse(null);
                Integer earlier = seat == null ? null : lines.putIfAbsent(seat.id(), listed.line());
                if (seat != null && seat.role() != Role.STUDENT) {
                    notes.add(Text.of("roster.skipped.staff", listed.line(), seat.name()));
                } else if (earlier != null) {
                    throw new BadInput("roster.clash.twice", earlier);
                } else {
                    Details before = seat == null ? Details.UNKNOWN : matching.details(seat);
                    changes.add(new Change(seat, before, before.updatedFrom(listed)));
                }
            } catch (BadInput clash) {
                errors.add(Text.of("roster-file.at-line", listed.line(), clash.text()));
            }
        }
        if (!errors.isEmpty()) {
            throw new BadLines(errors);
        }
        List<Enrolment> absent = seats.stream()
                .filter(seat -> seat.role() == Role.STUDENT && !seat.isDropped() && !lines.containsKey(seat.id()))
                .toList();
        return new Plan(list, changes, absent, notes);
    }

    public List<Details> added() {
        return changes.stream().filter(Change::isNew).map(Change::after).toList();
    }

    public List<Change> changed() {
        return changes.stream()
                .filter(change -> !change.differences().isEmpty())
                .toList();
    }

    public int unchanged() {
        return changes.size() - added().size() - changed().size();
    }

    /** Stays the same for as long as the preview does. */
    public String fingerprint() {
        return Tokens.hash(
                added() + " " + changed().stream().map(Change::differences).toList()
                        + absent.stream().map(Enrolment::id).toList());
    }
}
