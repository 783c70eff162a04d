package org.tracesheet.account;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import jakarta.persistence.LockModeType;
import java.time.Instant;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Lock;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.Query;
import org.springframework.transaction.annotation.Transactional;

public interface AccountRepository extends JpaRepository<Account, Long>, LoginLookup {

    @Override
    @Query("select id from Account where email = :login")
    List<Long> findAccountIdsByLogin(String login);

    @Query("select id from Account where email = :email or lower(name) = lower(:name)")
    List<Long> findIdsByEmailOrName(String email, String name);

    /** The names of a few accounts, by id. Null is allowed as an id, both here and in the map, and has no name. */
    default Map<Long, String> findNames(Collection<? extends @Nullable Long> ids) {
        Set<Long> present = ids.stream().flatMap(Stream::<Long>ofNullable).collect(toSet());
        return new HashMap<>(findAllById(present).stream().collect(toMap(Account::id, Account::name)));
    }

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
    @Query("from Account where link.linkHash = :hash and link.linkExpires > :now")
    Optional<Account> lockByLink(String hash, Instant now);
}
