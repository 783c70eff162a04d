package org.tracesheet.attempt;

import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import jakarta.persistence.TypedQuery;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.springframework.stereotype.Repository;
import org.tracesheet.web.HttpStatusException;

/**
 * Loads and stores sittings, with their question results, handouts, drafts and submissions. Each query has an index.
 */
@Repository
public class SittingRepository {

    /** A sitting whose time to be brought up to date has come. */
    public record OutdatedSitting(long enrolmentId, long worksheetId, boolean counts) {}

    private final EntityManager entities;

    SittingRepository(EntityManager entities) {
        this.entities = entities;
    }

    public <T> T add(T entity) {
        entities.persist(entity);
        return entity;
    }

    public <T> Optional<T> find(Class<T> type, long id) {
        return Optional.ofNullable(entities.find(type, id));
    }

    /** An unknown id gives a 404. */
    public <T> T get(Class<T> type, long id) {
        return find(type, id).orElseThrow(HttpStatusException::notFound);
    }

    public Optional<Sitting> find(SittingRef ref, LockModeType lock) {
        String jpql = "from Sitting where enrolmentId = ?1 and worksheetId = ?2 and counts = ?3";
        long worksheetId = ref.live().id();
        TypedQuery<Sitting> query = query(Sitting.class, jpql, ref.enrolmentId(), worksheetId, ref.counts());
        return query.setLockMode(lock).getResultList().stream().findFirst();
    }

    public List<Sitting> findBySeat(long enrolmentId) {
        return list(Sitting.class, "from Sitting where enrolmentId = ?1", enrolmentId);
    }

    public List<Sitting> findExtended(long worksheetId) {
        String jpql =
                "from Sitting where worksheetId = ?1 and counts and (extendedDue is not null or extraMinutes > 0)";
        return list(Sitting.class, jpql, worksheetId);
    }

    /** Running exams first. With no lower bound to pass over the nulls, H2 would read every sitting. */
    public List<OutdatedSitting> findOutdated(Instant now) {
        String jpql = """
                select enrolmentId, worksheetId, counts from Sitting
                where wakes between ?1 and ?2 order by running desc, id""";
        return list(OutdatedSitting.class, jpql, Instant.EPOCH, now);
    }

    /** How many students are sitting an exam now. */
    public long countRunning(long worksheetId) {
        String jpql = "select count(*) from Sitting where worksheetId = ?1 and running = true and counts";
        return query(Long.class, jpql, worksheetId).getSingleResult();
    }

    /** The ids of the questions that any student has opened or has a score for. */
    public Set<String> findBegunQuestions(long worksheetId) {
        String jpql = """
                select distinct r.questionId from Sitting t join QuestionResult r on r.sittingId = t.id
                where t.worksheetId = ?1 and t.counts and (r.handoutId is not null or r.state <> NO_WORK)""";
        return Set.copyOf(list(String.class, jpql, worksheetId));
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
    public List<Submission> latestSubmissions(QuestionResult result, int limit) {
        String jpql = "from Submission where resultId = ?1 and number > ?2 order by number desc";
        return result.isAttempted() ? list(Submission.class, jpql, result.id(), result.attempts() - limit) : List.of();
    }

    /** Newest first. */
    public List<Submission> history(List<QuestionResult> results, long beforeId, int limit) {
        String jpql = "from Submission where resultId in ?1 and id < ?2 order by id desc";
        List<Long> ids = results.stream().map(QuestionResult::id).toList();
        return query(Submission.class, jpql, ids, beforeId).setMaxResults(limit).getResultList();
    }

    /** The drafts of the current problems that have not been submitted, by handout id. */
    public Map<Long, Draft> unsentDrafts(Sitting sitting) {
        String jpql = """
                select d from QuestionResult r join Draft d on d.handoutId = r.handoutId
                where r.sittingId = ?1 and r.place > 0 and d.unsent""";
        return list(Draft.class, jpql, sitting.id()).stream().collect(Collectors.toMap(Draft::handoutId, one -> one));
    }

    public Draft findOrAddDraft(long handoutId) {
        return find(Draft.class, handoutId).orElseGet(() -> add(new Draft(handoutId)));
    }

    /** The database cascades to all of its work. */
    public void delete(Sitting sitting) {
        entities.createQuery("delete Sitting where id = ?1")
                .setParameter(1, sitting.id())
                .executeUpdate();
    }

    private <T> List<T> list(Class<T> type, String jpql, Object... parameters) {
        return query(type, jpql, parameters).getResultList();
    }

    private <T> TypedQuery<T> query(Class<T> type, String jpql, Object... parameters) {
        TypedQuery<T> query = entities.createQuery(jpql, type);
        for (int i = 0; i < parameters.length; i++) {
            query.setParameter(i + 1, parameters[i]);
        }
        return query;
    }
}
