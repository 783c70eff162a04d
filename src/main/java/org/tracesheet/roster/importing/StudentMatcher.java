package org.tracesheet.roster.importing;

import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.util.LinkedMultiValueMap;
import org.springframework.util.MultiValueMap;
import org.tracesheet.account.Names;
import org.tracesheet.course.Enrolment;
import org.tracesheet.course.Role;
import org.tracesheet.language.BadInputException;
import org.tracesheet.roster.classlist.ListedStudent;
import org.tracesheet.roster.lms.LmsKeys;

/**
 * Finds the seat that a listed student already has. A wrong match would give one person another’s work, so a shared key
 * counts only if no other detail contradicts it, and a name alone never does.
 */
final class StudentMatcher {

    private final Map<Long, LmsKeys> keys;
    private final MultiValueMap<String, Enrolment> byKey = new LinkedMultiValueMap<>();
    private final MultiValueMap<String, Enrolment> byUnpaddedId = new LinkedMultiValueMap<>();

    StudentMatcher(List<Enrolment> seats, Map<Long, LmsKeys> keys) {
        this.keys = keys;
        for (Enrolment seat : seats) {
            StudentDetails known = details(seat);
            keysOf(known.id(), known.email(), known.keys()).forEach(key -> byKey.add(key, seat));
            if (!known.id().isEmpty()) {
                byUnpaddedId.add(StudentDetails.unpadded(known.id()), seat);
            }
        }
    }

    StudentDetails details(Enrolment seat) {
        return StudentDetails.of(seat, keys.getOrDefault(seat.id(), LmsKeys.NONE));
    }

    /** @throws BadInputException if the student’s keys lead to two people, or to one who seems to be someone else */
    Optional<Enrolment> seatOf(ListedStudent listed) {
        String id = StudentDetails.UNKNOWN.updatedFrom(listed).id();
        List<Enrolment> found = keysOf(id, listed.email(), listed.keys())
                .flatMap(key -> byKey.getOrDefault(key, List.of()).stream())
                .distinct()
                .toList();
        if (found.isEmpty()) {
            return byUnpaddedId.getOrDefault(StudentDetails.unpadded(id), List.of()).stream()
                    .filter(seat -> namesAgree(seat.name(), listed.name()))
                    .filter(seat -> !differ(details(seat).email(), listed.email()))
                    .findFirst();
        }
        Enrolment seat = found.get(0);
        if (found.size() > 1) {
            throw new BadInputException(
                    "roster.clash.two", seat.name(), found.get(1).name());
        }
        if (seat.role() == Role.STUDENT && !isSamePerson(seat, listed)) {
            throw new BadInputException(
                    seat.isSelfEnrolled() ? "roster.clash.joined" : "roster.clash.other", seat.name());
        }
        return Optional.of(seat);
    }

    private boolean isSamePerson(Enrolment seat, ListedStudent listed) {
        StudentDetails known = details(seat);
        if (namesAgree(known.name(), listed.name())) {
            return true;
        }
        boolean standIn = known.id().equals(known.keys().username())
                || known.id().equals(known.keys().canvasId());
        if (!standIn && differ(StudentDetails.unpadded(known.id()), StudentDetails.unpadded(listed.id()))) {
            return false;
        }
        if (seat.isSelfEnrolled() && known.keys().equals(LmsKeys.NONE)) {
            // They typed their own id, and a typo can make it a classmate’s.
            return !listed.email().isEmpty() && !differ(known.email(), listed.email());
        }
        return !seat.isClaimed() || !differ(known.email(), listed.email());
    }

    private static Stream<String> keysOf(String id, String email, LmsKeys keys) {
        return Stream.of("id:" + id, "email:" + email, "canvas:" + keys.canvasId(), "username:" + keys.username())
                .filter(key -> key.indexOf(':') < key.length() - 1)
                .map(Names::normalise);
    }

    private static boolean differ(String one, String other) {
        return !one.isEmpty() && !other.isEmpty() && !Names.normalise(one).equals(Names.normalise(other));
    }

    /** In any order and with or without accents; one of them may have a middle name more. */
    private static boolean namesAgree(String one, String other) {
        Set<String> these = words(one);
        Set<String> those = words(other);
        int needed = these.equals(those) ? 1 : 2;
        return Math.min(these.size(), those.size()) >= needed && (these.containsAll(those) || those.containsAll(these));
    }

    private static Set<String> words(String name) {
        String plain =
                Normalizer.normalize(Names.normalise(name), Normalizer.Form.NFD).replaceAll("[\\p{M}'’]", "");
        return Stream.of(plain.split("[^\\p{L}\\p{N}]+"))
                .filter(word -> !word.isEmpty())
                .collect(Collectors.toSet());
    }
}
