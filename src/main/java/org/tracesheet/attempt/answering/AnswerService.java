package org.tracesheet.attempt.answering;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Service;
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
import org.tracesheet.web.HttpStatusException;
import org.tracesheet.worksheet.rules.Scoring;

/** Stores drafts, and marks and stores submissions. The caller holds the sitting's lock, so requests take turns. */
@Service
public class AnswerService {

    /** How many earlier submissions are searched for a repeated answer. */
    private static final int REPEAT_WINDOW = 10;

    /** What became of a form, and the submission that holds its answer, if one does. */
    public record Receipt(AnswerOutcome outcome, QuestionResult result, Optional<Submission> submission) {}

    private final SittingRepository sittings;
    private final ProblemAssigner assigner;

    AnswerService(SittingRepository sittings, ProblemAssigner assigner) {
        this.sittings = sittings;
        this.assigner = assigner;
    }

    /** The commonest request of all, so it does without posing the problem. */
    public void autosave(OpenSitting sitting, AnswerForm form) {
        requireAnswerable(sitting, form);
        if (!sittings.findOrAddDraft(form.handoutId()).offer(form.typed(), form.typedAt(), sitting.now())) {
            throw conflict("attempt.refused.stale");
        }
    }

    /** For the Save draft button. */
    public Receipt save(OpenSitting sitting, AnswerForm form) {
        QuestionResult result = requireAnswerable(sitting, form);
        sittings.findOrAddDraft(form.handoutId()).replace(form.typed(), sitting.now());
        return new Receipt(AnswerOutcome.SAVED, result, Optional.empty());
    }

    /** Uses an attempt, unless the request came twice or the answer is blank, unreadable or unchanged. */
    public Receipt submit(OpenSitting sitting, AnswerForm form) {
        Handout handout = sittings.get(Handout.class, form.handoutId());
        QuestionResult result = sitting.result(handout.resultId());
        Problem problem = handout.problem();
        RawAnswer typed = problem.readForm(form.typed().fields());
        List<Submission> same = sameAnswers(result, handout, typed);
        Optional<Submission> resent =
                same.stream().filter(one -> one.cameFrom(form.pageId())).findFirst();
        if (resent.isPresent()) {
            return new Receipt(AnswerOutcome.SUBMITTED, result, resent);
        }
        assigner.currentHandout(sitting, result); // replaces a problem whose key has been seen
        Optional<Submission> unchanged = findUnchanged(same, result, sitting);
        if (unchanged.isEmpty()) {
            requireAnswerable(sitting, form);
        }
        Draft draft = sittings.findOrAddDraft(handout.id());
        draft.replace(typed, sitting.now());
        if (typed.isBlank() || !problem.unreadable(typed).isEmpty()) {
            AnswerOutcome outcome = typed.isBlank() ? AnswerOutcome.BLANK : AnswerOutcome.UNREADABLE;
            return new Receipt(outcome, result, Optional.empty());
        }
        draft.markSent();
        if (unchanged.isPresent()) {
            return new Receipt(AnswerOutcome.UNCHANGED, result, unchanged);
        }
        Submission submission = markAndStore(sitting, handout, problem, typed, form.pageId(), dateOf(draft, sitting));
        if (sitting.rules().freshProblems() && sitting.isAnswerable(result)) {
            assigner.replace(sitting, result, handout);
        }
        return new Receipt(AnswerOutcome.SUBMITTED, result, Optional.of(submission));
    }

    /** Ends an exam: each draft is submitted as of its last change, and what cannot be read in it counts as blank. */
    public void collectDrafts(OpenSitting sitting, boolean timedOut) {
        sittings.unsentDrafts(sitting.entity()).forEach((handoutId, draft) -> {
            Handout handout = sittings.get(Handout.class, handoutId);
            QuestionResult result = sitting.result(handout.resultId());
            Problem problem = handout.problem();
            RawAnswer typed = problem.readForm(draft.typed().fields());
            if (sitting.hasAttemptsLeft(result)
                    && !typed.isBlank()
                    && findUnchanged(sameAnswers(result, handout, typed), result, sitting)
                            .isEmpty()) {
                markAndStore(sitting, handout, problem, typed, Submission.COLLECTED, draft.changedOr(sitting.now()));
            }
            draft.markSent();
        });
        sitting.entity().handIn(sitting.deadlines().notPastTheEnd(sitting.now()), timedOut);
    }

    /** Decides again which attempt counts for each question, after the rules or the due time have changed. */
    public void recount(OpenSitting sitting) {
        sitting.questions().stream()
                .filter(QuestionResult::isAttempted)
                .forEach(result -> result.recount(sittings.submissions(result), sitting.deadlines()));
    }

    private Submission markAndStore(
            OpenSitting sitting, Handout handout, Problem problem, RawAnswer typed, long pageId, Instant at) {
        QuestionResult result = sitting.result(handout.resultId());
        Submission submission = new Submission(handout, result.useAttempt(), typed, at, sitting.deadlines(), pageId);
        submission.mark(MarkingResult.of(problem.mark(typed, handout.carryCredit())));
        sittings.add(submission);
        if (result.awaitsMarker()) {
            result.recount(sittings.submissions(result), sitting.deadlines());
        } else {
            result.count(submission, sitting.deadlines());
        }
        return submission;
    }

    /** Submitting an exam's draft must not make it later than leaving it to be collected would. */
    private static Instant dateOf(Draft draft, OpenSitting sitting) {
        Instant now = sitting.now();
        boolean overdue = sitting.deadlines().due().filter(now::isAfter).isPresent();
        return overdue && sitting.deadlines().isExam() ? draft.changedOr(now) : now;
    }

    private List<Submission> sameAnswers(QuestionResult result, Handout handout, RawAnswer typed) {
        return sittings.latestSubmissions(result, REPEAT_WINDOW).stream()
                .filter(one -> one.handoutId() == handout.id() && one.hasSameAnswer(typed))
                .toList();
    }

    /** Going back to an earlier answer is a new attempt only where it could change what counts. */
    private static Optional<Submission> findUnchanged(
            List<Submission> same, QuestionResult result, OpenSitting sitting) {
        boolean best = sitting.rules().scoring() == Scoring.BEST;
        return same.stream()
                .filter(one -> one.number() == result.attempts()
                        || (best && one.marking().score() != null))
                .findFirst();
    }

    private static QuestionResult requireAnswerable(OpenSitting sitting, AnswerForm form) {
        if (sitting.phase() != StudentDeadlines.Phase.OPEN) {
            throw conflict("attempt.refused.closed");
        }
        QuestionResult result = sitting.findResult(one -> one.isCurrent(form.handoutId()) && !one.isRemoved())
                .orElseThrow(() -> conflict("attempt.refused.replaced"));
        if (!sitting.isAnswerable(result)) {
            throw conflict("attempt.refused.finished");
        }
        return result;
    }

    private static HttpStatusException conflict(String key) {
        return new HttpStatusException(HttpStatus.CONFLICT, key);
    }
}
