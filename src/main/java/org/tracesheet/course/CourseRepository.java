package org.tracesheet.course;

import jakarta.persistence.LockModeType;
import java.util.List;
import java.util.Optional;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Lock;
import org.springframework.data.jpa.repository.Query;

public interface CourseRepository extends JpaRepository<Course, Long> {

    Optional<Course> findBySlug(String slug);

    Optional<Course> findByJoinCode(String joinCode);

    boolean existsBySlug(String slug);

    List<Course> findByInFolderTrue();

    @Query("from Course where id not in (select courseId from Enrolment where accountId = :accountId and not dropped)")
    List<Course> findWithoutSeatOf(long accountId);

    /** Locks the course until the transaction ends, which serialises changes to its seats and worksheets. */
    @Lock(LockModeType.PESSIMISTIC_WRITE)
    Course getLockedById(long id);
}
