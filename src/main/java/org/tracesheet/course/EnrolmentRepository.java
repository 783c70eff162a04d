package org.tracesheet.course;

import jakarta.persistence.LockModeType;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Lock;
import org.springframework.data.jpa.repository.Query;

/** The stored seats. Unless a method says otherwise, it finds dropped ones too. */
public interface EnrolmentRepository extends JpaRepository<Enrolment, Long> {

    List<Enrolment> findByCourseIdAndRoleOrderByName(long courseId, Role role);

    Optional<Enrolment> findByCourseIdAndId(long courseId, long id);

    Optional<Enrolment> findByCourseIdAndAccountId(long courseId, long accountId);

    List<Enrolment> findByAccountId(long accountId);

    /** The assistants and instructors who have not been removed. */
    @Query("""
            from Enrolment where courseId = :courseId and role <> STUDENT and not dropped
            and (accountId is null or accountId <> 0) order by role desc, name""")
    List<Enrolment> findStaff(long courseId);

    @Query("select count(*) > 0 from Enrolment where courseId = :courseId and (idKey = :key or emailKey = :key)")
    boolean existsByLogin(long courseId, String key);

    // H2 would scan the table for an "or" of the two.
    @Query("""
            select accountId from Enrolment where idKey = :key and accountId is not null
            union select accountId from Enrolment where emailKey = :key and accountId is not null""")
    List<Long> findAccountIdsByLogin(String key);

    @Lock(LockModeType.PESSIMISTIC_WRITE)
    List<Enrolment> findLockedByEmailKeyAndDroppedFalseOrderById(String emailKey);

    @Lock(LockModeType.PESSIMISTIC_WRITE)
    @Query("from Enrolment e where e.link.linkHash = :hash and e.link.linkExpires > :now")
    Optional<Enrolment> lockByLink(String hash, Instant now);
}
