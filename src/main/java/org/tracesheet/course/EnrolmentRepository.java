package org.tracesheet.course;

import static java.util.stream.Collectors.toMap;

import jakarta.persistence.LockModeType;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Lock;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.NativeQuery;
import org.springframework.data.jpa.repository.Query;
import org.tracesheet.account.LoginLookup;
import org.tracesheet.web.HttpStatusException;

/** The seats. Unless a method says otherwise, it finds dropped ones too. A login must have been normalised. */
public interface EnrolmentRepository extends JpaRepository<Enrolment, Long>, LoginLookup {

    List<Enrolment> findByCourseIdOrderByName(long courseId);

    List<Enrolment> findByCourseIdAndRoleOrderByName(long courseId, Role role);

    Optional<Enrolment> findByCourseIdAndId(long courseId, long id);

    Optional<Enrolment> findByCourseIdAndAccountId(long courseId, long accountId);

    boolean existsByCourseIdAndAccountId(long courseId, long accountId);

    List<Enrolment> findByAccountId(long accountId);

    @Query("from Enrolment where courseId = :courseId and role = STUDENT order by name")
    List<Enrolment> findStudents(long courseId);

    @Query("from Enrolment where courseId = :courseId and role = STUDENT and not dropped order by name")
    List<Enrolment> findActiveStudents(long courseId);

    /** The seats whose work reports leave out: staff and dropped students. */
    @Query("select id from Enrolment where courseId = :courseId and (role <> STUDENT or dropped)")
    List<Long> findIdsOutsideClass(long courseId);

    /** The assistants and instructors who have not been removed, without the admin token. */
    @Query("""
            from Enrolment where courseId = :courseId and role <> STUDENT and not dropped
            and (accountId is null or accountId <> 0) order by role desc, name""")
    List<Enrolment> findStaff(long courseId);

    default Enrolment getStudent(long courseId, long id) {
        return findByCourseIdAndId(courseId, id)
                .filter(seat -> seat.role() == Role.STUDENT)
                .orElseThrow(HttpStatusException::notFound);
    }

    /** The names on a few seats, by id. */
    default Map<Long, String> findNames(Collection<Long> ids) {
        return findAllById(ids).stream().collect(toMap(Enrolment::id, Enrolment::name));
    }

    @Query("select count(*) > 0 from Enrolment where courseId = :courseId and (idKey = :login or emailKey = :login)")
    boolean existsByLogin(long courseId, String login);

    @Query("from Enrolment where idKey = :login or emailKey = :login or lower(name) = lower(:name)")
    List<Enrolment> findByLoginOrName(String login, String name);

    /** A union, because H2 would scan the table for an "or". */
    @Override
    @Query("""
            select accountId from Enrolment where idKey = :login and accountId is not null
            union select accountId from Enrolment where emailKey = :login and accountId is not null""")
    List<Long> findAccountIdsByLogin(String login);

    /** Locks a seat until the transaction ends, without loading it. */
    @NativeQuery("select id from enrolment where id = :id for update")
    List<Long> lock(long id);

    @Lock(LockModeType.PESSIMISTIC_WRITE)
    List<Enrolment> findLockedByEmailKeyAndDroppedFalseOrderById(String emailKey);

    @Lock(LockModeType.PESSIMISTIC_WRITE)
    @Query("from Enrolment where link.linkHash = :hash and link.linkExpires > :now")
    Optional<Enrolment> lockByLink(String hash, Instant now);

    @Modifying
    @Query("delete from Enrolment where id in :ids or accountId = :accountId")
    void deleteSeats(Collection<Long> ids, long accountId);
}
