package org.tracesheet.attempt.report;

import jakarta.persistence.EntityManager;
import jakarta.persistence.TypedQuery;
import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Repository;
import org.tracesheet.attempt.Handout;
import org.tracesheet.attempt.Submission;
import org.tracesheet.exercise.Given;

/**
 * Loads graded submissions with their problems. Previews and practice are never among them. It checks no permission:
 * the caller sees to it that the seat is in the right course.
 */
@Repository
public class GradedSubmissionRepository {

    private static final String GRADED = """
            select s, h, t.enrolmentId, t.worksheetId, r.questionId
            from Submission s join Handout h on h.id = s.handoutId join QuestionResult r on r.id = s.resultId
            join Sitting t on t.id = r.sittingId where t.counts and %s order by s.id""";

    private final EntityManager entityManager;

    GradedSubmissionRepository(EntityManager entityManager) {
        this.entityManager = entityManager;
    }

    public Optional<GradedSubmission> find(long id) {
        return list(query("s.id = ?1").setParameter(1, id)).stream().findFirst();
    }

    /** One student's submissions to a worksheet, except those that a person has marked. */
    public List<GradedSubmission> findAutoMarked(long seat, long worksheetId) {
        return list(query("t.enrolmentId = ?1 and t.worksheetId = ?2 and not s.byHand")
                .setParameter(1, seat)
                .setParameter(2, worksheetId));
    }

    private TypedQuery<Object[]> query(String condition) {
        return entityManager.createQuery(GRADED.formatted(condition), Object[].class);
    }

    private static List<GradedSubmission> list(TypedQuery<Object[]> query) {
        return query.getResultList().stream()
                .map(GradedSubmissionRepository::read)
                .toList();
    }

    private static GradedSubmission read(Object[] row) {
        Submission submission = (Submission) row[0];
        Handout handout = (Handout) row[1];
        Given given = handout.given();
        return new GradedSubmission(
                submission.id(),
                (Long) row[2],
                (Long) row[3],
                (String) row[4],
                submission.number(),
                submission.submitted(),
                submission.isCollected(),
                given,
                given.pose().asking(handout.ask()),
                handout.prompt(),
                submission.typed(),
                submission.marking());
    }
}
