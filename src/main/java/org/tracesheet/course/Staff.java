package org.tracesheet.course;

import java.io.Serializable;
import java.time.Clock;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;
import org.tracesheet.account.Account;
import org.tracesheet.account.Accounts;
import org.tracesheet.account.Names;
import org.tracesheet.account.Refusal;
import org.tracesheet.account.Site;
import org.tracesheet.language.BadInput;

/** Adds and removes a course's assistants and instructors. */
@Component
@Transactional
class Staff {

    record Invitation(@Nullable String name, @Nullable String email, boolean instructor) {}

    record Issued(String name, String link) implements Serializable {}

    private final Courses courses;
    private final Enrolments enrolments;
    private final Accounts accounts;
    private final Site site;
    private final Clock clock;

    Staff(Courses courses, Enrolments enrolments, Accounts accounts, Site site, Clock clock) {
        this.courses = courses;
        this.enrolments = enrolments;
        this.accounts = accounts;
        this.site = site;
        this.clock = clock;
    }

    Issued invite(Member by, Invitation invitation) {
        String email = Names.typedEmail(invitation.email());
        courses.getLockedById(by.courseId());
        if (enrolments.anyCalled(by.courseId(), Names.key(email))) {
            throw new BadInput("course.staff.listed", email);
        }
        Role role = invitation.instructor() ? Role.INSTRUCTOR : Role.ASSISTANT;
        return issue(enrolments.save(new Enrolment(by.courseId(), role, null, Names.name(invitation.name()), email)));
    }

    Issued reissue(Member by, long id) {
        return issue(find(by, id));
    }

    /** The seat is kept for what was done from it, but freed of its account and email, so they can be invited anew. */
    Enrolment remove(Member by, long id) {
        Course course = courses.getLockedById(by.courseId());
        if (find(by, by.enrolmentId()).id() == id) { // found again under the lock, so two cannot remove each other
            throw new BadInput("course.staff.self");
        }
        Enrolment seat = find(by, id);
        if (course.isAdministered()
                && Optional.ofNullable(seat.accountId())
                        .flatMap(accounts::findById)
                        .filter(Account::isAdmin)
                        .isPresent()) {
            throw new BadInput("course.staff.admin", seat.name());
        }
        seat.vacate();
        return seat;
    }

    private Enrolment find(Member by, long id) {
        return enrolments
                .findByCourseIdAndId(by.courseId(), id)
                .filter(seat -> seat.role() != Role.STUDENT && !seat.isDropped())
                .orElseThrow(Refusal::notFound);
    }

    private Issued issue(Enrolment seat) {
        return new Issued(seat.name(), site.address(seat.issueLink(clock.instant())));
    }
}
