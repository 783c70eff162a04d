package org.tracesheet.course;

import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;
import org.tracesheet.account.Account;
import org.tracesheet.account.Accounts;
import org.tracesheet.language.BadInput;

/** Gives seats to accounts. An email or an id never does that by itself, since anyone can type one. */
@Component
@Transactional
public class Seats {

    private final Courses courses;
    private final Enrolments enrolments;
    private final Accounts accounts;

    Seats(Courses courses, Enrolments enrolments, Accounts accounts) {
        this.courses = courses;
        this.enrolments = enrolments;
        this.accounts = accounts;
    }

    /**
     * Stores a seat, new or old, as an account's. The caller has proof that both are this person's. An account that is
     * left with nothing is locked, so that a student's old password stops working when they choose a new one.
     */
    public Enrolment give(Enrolment seat, long accountId) {
        Account account = accounts.findLockedById(accountId).orElseThrow();
        Long former = seat.accountId();
        boolean moves = former == null || former != accountId;
        if (moves
                && enrolments
                        .findByCourseIdAndAccountId(seat.courseId(), accountId)
                        .isPresent()) {
            throw new BadInput("course.seat.second", account.name());
        }
        seat.giveTo(accountId);
        if (seat.role() == Role.INSTRUCTOR) {
            account.makeTeacher();
        }
        Enrolment stored = enrolments.saveAndFlush(seat);
        if (former != null && enrolments.findByAccountId(former).isEmpty()) {
            accounts.findById(former).filter(left -> !left.isTeacher()).ifPresent(Account::lock);
        }
        return stored;
    }

    /** Makes an account an instructor of a course, in the seat that it has there or in a new one. */
    Course appoint(long courseId, long accountId) {
        Course course = courses.getLockedById(courseId);
        Account account = accounts.findById(accountId).orElseThrow();
        Enrolment seat = enrolments
                .findByCourseIdAndAccountId(courseId, accountId)
                .orElseGet(() -> new Enrolment(courseId, Role.INSTRUCTOR, null, account.name(), account.email()));
        seat.changeRole(Role.INSTRUCTOR);
        seat.restore();
        give(seat, accountId);
        return course;
    }
}
