package org.tracesheet.lti.membership;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tracesheet.account.Names;
import org.tracesheet.course.Enrolment;
import org.tracesheet.course.Role;
import org.tracesheet.lti.LmsUser;

/**
 * The seats of a course, as possible ones for an LMS user who has none yet. A wrong match would give away another
 * person's seat, so a shared id or email counts only if nothing speaks against it, and a name alone never does.
 */
public final class LmsSeatMatcher {
    private final Map<String, List<Enrolment>> byKey = new HashMap<>();
    private final Set<Long> taken;

    /** @param taken the seats that are some LMS user's already */
    LmsSeatMatcher(List<Enrolment> seats, Collection<Long> taken) {
        this.taken = new HashSet<>(taken);
        seats.forEach(this::index);
    }

    public Optional<Enrolment> match(LmsUser user) {
        List<Enrolment> found = Stream.of(user.studentId(), user.email())
                .flatMap(key -> called(key).stream())
                .distinct()
                .toList();
        return found.stream()
                .filter(seat -> found.size() == 1 && !taken.contains(seat.id()))
                .filter(seat -> seat.role() == Role.STUDENT ? user.isStudent() : user.isStaff())
                .filter(seat -> agree(seat, user))
                .findFirst();
    }

    /** Whether someone in the course has this id or email. */
    boolean knows(String key) {
        return !called(key).isEmpty();
    }

    void take(Enrolment seat) {
        taken.add(seat.id());
        index(seat);
    }

    /** An LMS confirms a change of email, so an email and a name outweigh an id. Nothing outweighs an email. */
    private static boolean agree(Enrolment seat, LmsUser user) {
        return !differ(seat.email(), user.email())
                && (!differ(seat.rosterId(), user.studentId())
                        || Names.normalise(seat.name()).equals(Names.normalise(user.name())));
    }

    private static boolean differ(@Nullable String ours, String theirs) {
        return ours != null && !theirs.isEmpty() && !Names.normalise(ours).equals(Names.normalise(theirs));
    }

    private List<Enrolment> called(String key) {
        return byKey.getOrDefault(Names.normalise(key), List.of());
    }

    private void index(Enrolment seat) {
        Stream.of(seat.rosterId(), seat.email())
                .filter(Objects::nonNull)
                .forEach(key -> byKey.computeIfAbsent(Names.normalise(key), none -> new ArrayList<>())
                        .add(seat));
    }
}
