package org.tracesheet.course;

import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.tracesheet.account.Account;
import org.tracesheet.account.AccountRepository;
import org.tracesheet.language.BadInputException;

/** Assigns seats to accounts. A matching email or id never does that by itself, since anyone can type one. */
@Service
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
     * Saves a seat, new or old, as an account's. The caller must have proof that both are one person's. A former
     * account left with no seat is locked out, so that a student's old password stops working when they choose a new
     * one.
     */
    public Enrolment assign(Enrolment seat, long accountId) {
        Account account = accounts.findLockedById(accountId).orElseThrow();
        Long formerId = seat.accountId();
        boolean moves = formerId == null || formerId != accountId;
        if (moves && enrolments.existsByCourseIdAndAccountId(seat.courseId(), accountId)) {
            throw new BadInputException("course.seat.second", account.name());
        }
        seat.assignTo(accountId);
        if (seat.role() == Role.INSTRUCTOR) {
            account.makeTeacher();
        }
        Enrolment saved = enrolments.saveAndFlush(seat);
        if (formerId != null && enrolments.findByAccountId(formerId).isEmpty()) {
            accounts.findById(formerId).filter(former -> !former.isTeacher()).ifPresent(Account::lockOut);
        }
        return saved;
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
