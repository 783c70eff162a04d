package org.tracesheet.attempt.answering;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.tracesheet.attempt.Draft;
import org.tracesheet.attempt.Handout;
import org.tracesheet.attempt.OpenSitting;
import org.tracesheet.attempt.QuestionResult;
import org.tracesheet.attempt.SittingRepository;
import org.tracesheet.attempt.Submission;
import org.tracesheet.attempt.rules.MarkingResult;
import org.tracesheet.attempt.rules.StudentDeadlines;
import org.tracesheet.exercise.Problem;
import org.tracesheet.exercise.marking.RawAnswer;
import org.tracesheet.language.Text;
import org.tracesheet.web.HttpStatusException;
import org.tracesheet.worksheet.rules.Scoring;

/** Takes drafts and submissions. The desk is locked, so requests for the same work take turns. */
@Component
public class AnswerService {

    /** How far back a repeated answer is looked for. */
    private static final int REMEMBERED = 10;

    /** What became of a form, and the submission that holds its answer, if one does. */
    public record Receipt(AnswerOutcome outcome, QuestionResult result, Optional<Submission> submission) {}

    private final SittingRepository records;
    private final ProblemAssigner assigner;

    AnswerService(SittingRepository records, ProblemAssigner assigner) {
        this.records = records;
        this.assigner = assigner;
    }

    /** Most requests are this one, so it poses no problem. */
    public void autosave(OpenSitting desk, AnswerForm posted) {
        resultTaking(desk, posted);
        if (!records.draftFor(posted.handoutId()).offer(posted.typed(), posted.typedAt(), desk.now())) {
            throw new HttpStatusException(HttpStatus.CONFLICT, Text.of("attempt.refused.stale"));
        }
    }

    public Receipt save(OpenSitting desk, AnswerForm posted) {
        QuestionResult result = resultTaking(desk, posted);
        records.draftFor(posted.handoutId()).replace(posted.typed(), desk.now());
        return new Receipt(AnswerOutcome.SAVED, result, Optional.empty());
    }

    public Receipt submit(OpenSitting desk, AnswerForm posted) {
        Handout handout = records.find(Handout.class, posted.handoutId()).orElseThrow(HttpStatusException::notFound);
        QuestionResult result = desk.result(handout.resultId());
        Problem problem = handout.problem();
        RawAnswer typed = problem.readForm(posted.typed().fields());
        List<Submission> same = sameAnswers(result, handout, typed);
        Optional<Submission> resent =
                same.stream().filter(one -> one.cameFrom(posted.page())).findFirst();
        if (resent.isPresent()) {
            return new Receipt(AnswerOutcome.SUBMITTED, result, resent);
        }
        assigner.current(desk, result);
        Optional<Submission> standing = stillStanding(same, result, desk);
        if (standing.isEmpty()) {
            resultTaking(desk, posted);
        }
        Draft draft = records.draftFor(handout.id());
        draft.replace(typed, desk.now());
        if (typed.isBlank() || !problem.unreadable(typed).isEmpty()) {
            return new Receipt(
                    typed.isBlank() ? AnswerOutcome.BLANK : AnswerOutcome.UNREADABLE, result, Optional.empty());
        }
        draft.markSent();
        if (standing.isPresent()) {
            return new Receipt(AnswerOutcome.UNCHANGED, result, standing);
        }
        Submission submission = record(desk, handout, problem, typed, posted.page(), dateOf(draft, desk));
        if (desk.rules().freshProblems() && desk.isAnswerable(result)) {
            assigner.replace(desk, result, handout);
        }
        return new Receipt(AnswerOutcome.SUBMITTED, result, Optional.of(submission));
    }

    /** Ends an exam: each draft is submitted as of its last change, and what cannot be read in it counts as blank. */
    public void collect(OpenSitting desk, boolean timedOut) {
        records.unsent(desk.sitting()).forEach((handoutId, draft) -> {
            Handout handout = records.find(Handout.class, handoutId).orElseThrow();
            QuestionResult result = desk.result(handout.resultId());
            Problem problem = handout.problem();
            RawAnswer typed = problem.readForm(draft.typed().fields());
            if (desk.hasAttemptsLeft(result)
                    && !typed.isBlank()
                    && stillStanding(sameAnswers(result, handout, typed), result, desk)
                            .isEmpty()) {
                record(
                        desk,
                        handout,
                        problem,
                        typed,
                        Submission.COLLECTED,
                        draft.changed().orElse(desk.now()));
            }
            draft.markSent();
        });
        desk.sitting().handIn(desk.terms().notPastTheEnd(desk.now()), timedOut);
    }

    private Submission record(
            OpenSitting desk, Handout handout, Problem problem, RawAnswer typed, long page, Instant at) {
        StudentDeadlines deadlines = desk.terms();
        QuestionResult result = desk.result(handout.resultId());
        Submission submission =
                new Submission(handout, result.useAttempt(), typed, deadlines.notPastTheEnd(at), deadlines, page);
        submission.mark(MarkingResult.of(problem.mark(typed, handout.carryCredit())));
        records.add(submission);
        if (result.awaitsMarker()) {
            result.recount(records.submissions(result), deadlines);
        } else {
            result.count(submission, deadlines);
        }
        return submission;
    }

    /** Submitting an exam's draft must not make it later than leaving it to be collected would. */
    private static Instant dateOf(Draft draft, OpenSitting desk) {
        StudentDeadlines deadlines = desk.terms();
        Instant now = desk.now();
        boolean lateExam =
                deadlines.isExam() && deadlines.due().filter(now::isAfter).isPresent();
        return lateExam ? draft.changed().orElse(now) : now;
    }

    private List<Submission> sameAnswers(QuestionResult result, Handout handout, RawAnswer typed) {
        return records.latest(result, REMEMBERED).stream()
                .filter(one -> one.handoutId() == handout.id() && one.says(typed))
                .toList();
    }

    /** Going back to an earlier answer is a new attempt only where it could change what counts. */
    private static Optional<Submission> stillStanding(List<Submission> same, QuestionResult result, OpenSitting desk) {
        boolean best = desk.rules().scoring() == Scoring.BEST;
        return same.stream()
                .filter(one -> one.number() == result.attempts()
                        || (best && one.marking().score() != null))
                .findFirst();
    }

    private static QuestionResult resultTaking(OpenSitting desk, AnswerForm posted) {
        if (desk.phase() != StudentDeadlines.Phase.OPEN) {
            throw new HttpStatusException(HttpStatus.CONFLICT, Text.of("attempt.refused.closed"));
        }
        QuestionResult result = desk.result(one -> one.holds(posted.handoutId()) && one.place() > 0)
                .orElseThrow(() -> new HttpStatusException(HttpStatus.CONFLICT, Text.of("attempt.refused.replaced")));
        if (!desk.isAnswerable(result)) {
            throw new HttpStatusException(HttpStatus.CONFLICT, Text.of("attempt.refused.finished"));
        }
        return result;
    }
}
