package org.tracesheet.account;

import jakarta.persistence.LockModeType;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Lock;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.Query;
import org.springframework.transaction.annotation.Transactional;

/** The stored accounts. */
public interface AccountRepository extends JpaRepository<Account, Long> {

    @Query("select a.id from Account a where a.email = :key")
    List<Long> findIdsByEmail(String key);

    List<Account> findByInstructorTrueAndIdNotOrderByName(long except);

    boolean existsByAdministratorTrueAndIdNot(long except);

    @Modifying
    @Transactional
    @Query("update Account set name = :name where id = :id")
    void changeName(long id, String name);

    @Modifying
    @Transactional
    @Query("update Account set language = :language where id = :id")
    void changeLanguage(long id, @Nullable String language);

    @Lock(LockModeType.PESSIMISTIC_WRITE)
    Optional<Account> findLockedById(long id);

    @Lock(LockModeType.PESSIMISTIC_WRITE)
    @Query("from Account a where a.link.linkHash = :hash and a.link.linkExpires > :now")
    Optional<Account> lockByLink(String hash, Instant now);
}
