package org.tracesheet.course;

import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;
import org.tracesheet.account.Account;
import org.tracesheet.account.AccountRepository;
import org.tracesheet.language.BadInputException;

/** Gives seats to accounts. An email or an id never does that by itself, since anyone can type one. */
@Component
@Transactional
public class SeatService {

    private final CourseRepository courses;
    private final EnrolmentRepository enrolments;
    private final AccountRepository accounts;

    SeatService(CourseRepository courses, EnrolmentRepository enrolments, AccountRepository accounts) {
        this.courses = courses;
        this.enrolments = enrolments;
        this.accounts = accounts;
    }

    /**
     * Stores a seat, new or old, as an account's. The caller has proof that both are this person's. An account that is
     * left with nothing is locked, so that a student's old password stops working when they choose a new one.
     */
    public Enrolment assign(Enrolment seat, long accountId) {
        Account account = accounts.findLockedById(accountId).orElseThrow();
        Long former = seat.accountId();
        boolean moves = former == null || former != accountId;
        if (moves
                && enrolments
                        .findByCourseIdAndAccountId(seat.courseId(), accountId)
                        .isPresent()) {
            throw new BadInputException("course.seat.second", account.name());
        }
        seat.giveTo(accountId);
        if (seat.role() == Role.INSTRUCTOR) {
            account.makeTeacher();
        }
        Enrolment stored = enrolments.saveAndFlush(seat);
        if (former != null && enrolments.findByAccountId(former).isEmpty()) {
            accounts.findById(former).filter(left -> !left.isTeacher()).ifPresent(Account::lockOut);
        }
        return stored;
    }

    /** Makes an account an instructor of a course, in the seat that it has there or in a new one. */
    public Course appointInstructor(long courseId, long accountId) {
        Course course = courses.getLockedById(courseId);
        Account account = accounts.findById(accountId).orElseThrow();
        Enrolment seat = enrolments
                .findByCourseIdAndAccountId(courseId, accountId)
                .orElseGet(() -> new Enrolment(courseId, Role.INSTRUCTOR, null, account.name(), account.email()));
        seat.changeRole(Role.INSTRUCTOR);
        seat.restore();
        assign(seat, accountId);
        return course;
    }
}
