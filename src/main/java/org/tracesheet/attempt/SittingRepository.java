package org.tracesheet.attempt;

import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.springframework.stereotype.Component;

/** The queries behind one person's work. Each goes by an index. */
@Component
public class SittingRepository {

    private final EntityManager store;

    SittingRepository(EntityManager store) {
        this.store = store;
    }

    public <T> T add(T entity) {
        store.persist(entity);
        return entity;
    }

    public <T> Optional<T> find(Class<T> type, long id) {
        return Optional.ofNullable(store.find(type, id));
    }

    public Optional<Sitting> sitting(SittingRef ref, LockModeType lock) {
        return store
                .createQuery("from Sitting where enrolmentId = ?1 and worksheetId = ?2 and counts = ?3", Sitting.class)
                .setParameter(1, ref.enrolmentId())
                .setParameter(2, ref.live().id())
                .setParameter(3, ref.counts())
                .setLockMode(lock)
                .getResultList()
                .stream()
                .findFirst();
    }

    /** Stands in for the lock of a sitting that does not exist yet. */
    public void lockSeat(long enrolmentId) {
        store.createNativeQuery("select id from enrolment where id = ?1 for update")
                .setParameter(1, enrolmentId)
                .getResultList();
    }

    public List<Sitting> sittingsOf(long enrolmentId) {
        return list(Sitting.class, "from Sitting where enrolmentId = ?1", enrolmentId);
    }

    public List<Sitting> extended(long worksheetId) {
        return list(
                Sitting.class,
                "from Sitting where worksheetId = ?1 and counts and (extendedDue is not null or extraMinutes > 0)",
                worksheetId);
    }

    public List<QuestionResult> results(Sitting sitting) {
        return list(QuestionResult.class, "from QuestionResult where sittingId = ?1", sitting.id());
    }

    public List<Handout> handouts(QuestionResult result) {
        return list(Handout.class, "from Handout where resultId = ?1", result.id());
    }

    /** Oldest first. */
    public List<Submission> submissions(QuestionResult result) {
        return list(Submission.class, "from Submission where resultId = ?1 order by number", result.id());
    }

    /** Newest first. However many attempts there have been, only these rows are read. */
    public List<Submission> latest(QuestionResult result, int most) {
        if (!result.isAttempted()) {
            return List.of();
        }
        return store.createQuery(
                        "from Submission where resultId = ?1 and number > ?2 order by number desc", Submission.class)
                .setParameter(1, result.id())
                .setParameter(2, result.attempts() - most)
                .getResultList();
    }

    /** Newest first. */
    public List<Submission> history(List<QuestionResult> results, long beforeId, int most) {
        return store.createQuery("from Submission where resultId in ?1 and id < ?2 order by id desc", Submission.class)
                .setParameter(1, results.stream().map(QuestionResult::id).toList())
                .setParameter(2, beforeId)
                .setMaxResults(most)
                .getResultList();
    }

    /** The drafts of the problems in hand that have not been submitted, by handout. */
    public Map<Long, Draft> unsent(Sitting sitting) {
        return list(Draft.class, """
                        select d from QuestionResult r join Draft d on d.handoutId = r.handoutId
                        where r.sittingId = ?1 and r.place > 0 and d.unsent""", sitting.id()).stream()
                .collect(Collectors.toMap(Draft::handoutId, draft -> draft));
    }

    public Draft draftFor(long handoutId) {
        return find(Draft.class, handoutId).orElseGet(() -> add(new Draft(handoutId)));
    }

    /** The database deletes all that hangs from it. */
    public void delete(Sitting sitting) {
        store.createQuery("delete Sitting where id = ?1")
                .setParameter(1, sitting.id())
                .executeUpdate();
    }

    private <T> List<T> list(Class<T> type, String query, Object parameter) {
        return store.createQuery(query, type).setParameter(1, parameter).getResultList();
    }
}
