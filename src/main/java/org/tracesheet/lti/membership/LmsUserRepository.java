package org.tracesheet.lti.membership;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.tracesheet.account.AccountRecoveredEvent;
import org.tracesheet.lti.CourseLink;
import org.tracesheet.lti.LmsUser;

/** Which accounts an LMS user may sign in to, and which seat is theirs in each linked course. */
@Repository
public class LmsUserRepository {
    private static final String COURSE_SEAT_IDS =
            "select s.enrolment_id from lti_seat s join lti_tie t on t.id = s.tie_id where t.course_id = ?";

    private final JdbcClient jdbc;

    LmsUserRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** Newest first. */
    public List<Long> findAccountIds(long platformId, LmsUser user) {
        String query = "select account_id from lti_identity where platform_id = ? and subject = ? order by 1 desc";
        return ids(query, platformId, user.subject());
    }

    /** Only for an account that a launch created or whose holder agreed. A matching name, id or email is no proof. */
    public void addAccount(long platformId, LmsUser user, long accountId) {
        if (!findAccountIds(platformId, user).contains(accountId)) {
            String insert = "insert into lti_identity (platform_id, subject, account_id) values (?, ?, ?)";
            update(insert, platformId, user.subject(), accountId);
        }
    }

    /** An intruder may have linked their own LMS user to the account. */
    @EventListener
    void onAccountRecovered(AccountRecoveredEvent event) {
        update("delete from lti_identity where account_id = ?", event.accountId());
    }

    /** The user's seat through any course of the same LMS that is linked to this course. */
    Optional<Long> findSeatId(CourseLink link, LmsUser user) {
        String query = COURSE_SEAT_IDS + " and t.platform_id = ? and s.subject = ?";
        return ids(query, link.courseId(), link.platformId(), user.subject()).stream()
                .findFirst();
    }

    /** The course's seats that belong to any user of the link's LMS. */
    List<Long> findPlatformSeatIds(CourseLink link) {
        return ids(COURSE_SEAT_IDS + " and t.platform_id = ?", link.courseId(), link.platformId());
    }

    /** The course's seats that belong to a user of any LMS. */
    Set<Long> findSeatIds(long courseId) {
        return Set.copyOf(ids(COURSE_SEAT_IDS, courseId));
    }

    Set<Long> findDoubtfulSeatIds(long courseId) {
        return Set.copyOf(ids(COURSE_SEAT_IDS + " and s.doubtful", courseId));
    }

    /** @param doubtful whether the seat is new although another had the same id or email */
    void saveSeat(CourseLink link, LmsUser user, long seatId, boolean doubtful) {
        String ofUser = " from lti_seat where tie_id = ? and subject = ?";
        List<Long> stored = ids("select enrolment_id" + ofUser, link.id(), user.subject());
        if (!stored.contains(seatId)) {
            if (!stored.isEmpty()) { // on H2 this delete scans the whole class
                update("delete" + ofUser, link.id(), user.subject());
            }
            String insert =
                    "insert into lti_seat (tie_id, subject, enrolment_id, doubtful, gone) values (?, ?, ?, ?, false)";
            update(insert, link.id(), user.subject(), seatId, doubtful);
        }
    }

    /** Records whether a sync has found the seat's holder gone from the LMS course. True if that is a change. */
    boolean setGone(long seatId, boolean gone) {
        return update("update lti_seat set gone = ? where enrolment_id = ? and gone <> ?", gone, seatId, gone) > 0;
    }

    private List<Long> ids(String query, Object... values) {
        return jdbc.sql(query).params(values).query((row, n) -> row.getLong(1)).list();
    }

    private int update(String sql, Object... values) {
        return jdbc.sql(sql).params(values).update();
    }
}
