package org.tracesheet.course;

import jakarta.persistence.LockModeType;
import java.util.List;
import java.util.Optional;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Lock;

/** The stored courses. {@code CourseService} creates and changes them. */
public interface CourseRepository extends JpaRepository<Course, Long> {

    Optional<Course> findBySlug(String slug);

    Optional<Course> findByJoinCode(String joinCode);

    List<Course> findByInFolderTrue();

    /** Holds the course's row until the transaction ends, so that changes to its people or worksheets take turns. */
    @Lock(LockModeType.PESSIMISTIC_WRITE)
    Course getLockedById(long id);
}
