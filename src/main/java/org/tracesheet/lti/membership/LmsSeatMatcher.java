package org.tracesheet.lti.membership;

import java.util.ArrayList;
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
 * Matches an LMS user who has no seat yet to one on the class list. A wrong match would give away another person's
 * seat, so an equal id or email counts only if nothing contradicts it, and a name alone never does.
 */
public final class LmsSeatMatcher {
    private final Map<String, List<Enrolment>> byIdOrEmail = new HashMap<>();
    private final Map<Long, Enrolment> byAccount = new HashMap<>();
    private final Set<Long> taken;

    /** @param taken the seats that already belong to some LMS user */
    LmsSeatMatcher(List<Enrolment> seats, List<Long> taken) {
        this.taken = new HashSet<>(taken);
        seats.forEach(this::index);
    }

    public Optional<Enrolment> match(LmsUser user) {
        List<Enrolment> found = Stream.of(user.studentId(), user.email())
                .flatMap(idOrEmail -> seatsWith(idOrEmail).stream())
                .distinct()
                .toList();
        return found.stream()
                .filter(seat -> found.size() == 1 && !taken.contains(seat.id()))
                .filter(seat -> seat.role() == Role.STUDENT ? user.isStudent() : user.isStaff())
                .filter(seat -> agree(seat, user))
                .findFirst();
    }

    Optional<Enrolment> seatOfAccount(long accountId) {
        return Optional.ofNullable(byAccount.get(accountId));
    }

    boolean isInUse(String idOrEmail) {
        return !seatsWith(idOrEmail).isEmpty();
    }

    void markTaken(Enrolment seat) {
        taken.add(seat.id());
        index(seat);
    }

    /** An LMS confirms a change of email, so an equal email and name outweigh a different id, but never the reverse. */
    private static boolean agree(Enrolment seat, LmsUser user) {
        boolean sameName = Names.normalise(seat.name()).equals(Names.normalise(user.name()));
        return !differ(seat.email(), user.email()) && (sameName || !differ(seat.rosterId(), user.studentId()));
    }

    private static boolean differ(@Nullable String ours, String theirs) {
        return ours != null && !theirs.isEmpty() && !Names.normalise(ours).equals(Names.normalise(theirs));
    }

    private List<Enrolment> seatsWith(String idOrEmail) {
        return byIdOrEmail.getOrDefault(Names.normalise(idOrEmail), List.of());
    }

    private void index(Enrolment seat) {
        Optional.ofNullable(seat.accountId()).ifPresent(account -> byAccount.put(account, seat));
        Stream.of(seat.rosterId(), seat.email())
                .filter(Objects::nonNull)
                .map(Names::normalise)
                .forEach(key -> byIdOrEmail
                        .computeIfAbsent(key, none -> new ArrayList<>())
                        .add(seat));
    }
}
