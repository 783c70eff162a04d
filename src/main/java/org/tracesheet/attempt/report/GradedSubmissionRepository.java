package org.tracesheet.attempt.report;

import jakarta.persistence.EntityManager;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Component;
import org.tracesheet.attempt.Handout;
import org.tracesheet.attempt.Submission;
import org.tracesheet.exercise.Given;

/** Reads graded submissions for staff. Previews and practice are never among them. */
@Component
public class GradedSubmissionRepository {

    /** With a join to the enrolments, H2 would read all of the course's for each submission. */
    private static final String GRADED = """
            select s, h, t.enrolmentId, t.worksheetId, r.questionId
            from Submission s join Handout h on h.id = s.handoutId join QuestionResult r on r.id = s.resultId
            join Sitting t on t.id = r.sittingId
            where s.id in ?2 and t.counts and (select e.courseId from Enrolment e where e.id = t.enrolmentId) = ?1
            order by s.id""";

    private final EntityManager store;

    GradedSubmissionRepository(EntityManager store) {
        this.store = store;
    }

    public Optional<GradedSubmission> find(long courseId, long submissionId) {
        return find(courseId, List.of(submissionId)).stream().findFirst();
    }

    /** In one query, by id. Each holds a posed problem, so ask for a few hundred at a time. */
    public List<GradedSubmission> find(long courseId, Collection<Long> submissionIds) {
        return store
                .createQuery(GRADED, Object[].class)
                .setParameter(1, courseId)
                .setParameter(2, submissionIds)
                .getResultList()
                .stream()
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
