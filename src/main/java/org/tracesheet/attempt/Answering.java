package org.tracesheet.attempt;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.tracesheet.account.Refusal;
import org.tracesheet.exercise.Problem;
import org.tracesheet.exercise.Typed;
import org.tracesheet.language.Text;
import org.tracesheet.worksheet.Scoring;

/** Takes drafts and submissions. The desk is locked, so requests for the same work take turns. */
@Component
class Answering {

    /** How far back a repeated answer is looked for. */
    private static final int REMEMBERED = 10;

    /** What became of a form, and the submission that holds its answer, if one does. */
    record Receipt(Outcome outcome, QuestionResult result, Optional<Submission> submission) {}

    private final Records records;
    private final Dealer dealer;

    Answering(Records records, Dealer dealer) {
        this.records = records;
        this.dealer = dealer;
    }

    /** Most requests are this one, so it poses no problem. */
    void autosave(Desk desk, Posted posted) {
        resultTaking(desk, posted);
        if (!records.draftFor(posted.handoutId()).offer(posted.typed(), posted.typedAt(), desk.now())) {
            throw new Refusal(HttpStatus.CONFLICT, Text.of("attempt.refused.stale"));
        }
    }

    Receipt save(Desk desk, Posted posted) {
        QuestionResult result = resultTaking(desk, posted);
        records.draftFor(posted.handoutId()).replace(posted.typed(), desk.now());
        return new Receipt(Outcome.SAVED, result, Optional.empty());
    }

    Receipt submit(Desk desk, Posted posted) {
        Handout handout = records.find(Handout.class, posted.handoutId()).orElseThrow(Refusal::notFound);
        QuestionResult result = desk.result(handout.resultId());
        Problem problem = handout.problem();
        Typed typed = problem.read(posted.typed().fields());
        List<Submission> same = sameAnswers(result, handout, typed);
        Optional<Submission> resent =
                same.stream().filter(one -> one.cameFrom(posted.page())).findFirst();
        if (resent.isPresent()) {
            return new Receipt(Outcome.SUBMITTED, result, resent);
        }
        dealer.current(desk, result);
        Optional<Submission> standing = stillStanding(same, result, desk);
        if (standing.isEmpty()) {
            resultTaking(desk, posted);
        }
        Draft draft = records.draftFor(handout.id());
        draft.replace(typed, desk.now());
        if (typed.isBlank() || !problem.unreadable(typed).isEmpty()) {
            return new Receipt(typed.isBlank() ? Outcome.BLANK : Outcome.UNREADABLE, result, Optional.empty());
        }
        draft.markSent();
        if (standing.isPresent()) {
            return new Receipt(Outcome.UNCHANGED, result, standing);
        }
        Submission submission = record(desk, handout, problem, typed, posted.page(), dateOf(draft, desk));
        if (desk.rules().freshProblems() && desk.isAnswerable(result)) {
            dealer.replace(desk, result, handout);
        }
        return new Receipt(Outcome.SUBMITTED, result, Optional.of(submission));
    }

    /** Ends an exam: each draft is submitted as of its last change, and what cannot be read in it counts as blank. */
    void collect(Desk desk, boolean timedOut) {
        records.unsent(desk.sitting()).forEach((handoutId, draft) -> {
            Handout handout = records.find(Handout.class, handoutId).orElseThrow();
            QuestionResult result = desk.result(handout.resultId());
            Problem problem = handout.problem();
            Typed typed = problem.read(draft.typed().fields());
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

    private Submission record(Desk desk, Handout handout, Problem problem, Typed typed, long page, Instant at) {
        Terms terms = desk.terms();
        QuestionResult result = desk.result(handout.resultId());
        Submission submission =
                new Submission(handout, result.useAttempt(), typed, terms.notPastTheEnd(at), terms, page);
        submission.mark(Marking.of(problem.mark(typed, handout.carryCredit())));
        records.add(submission);
        if (result.awaitsMarker()) {
            result.recount(records.submissions(result), terms);
        } else {
            result.count(submission, terms);
        }
        return submission;
    }

    /** Submitting an exam's draft must not make it later than leaving it to be collected would. */
    private static Instant dateOf(Draft draft, Desk desk) {
        Terms terms = desk.terms();
        Instant now = desk.now();
        boolean lateExam = terms.isExam() && terms.due().filter(now::isAfter).isPresent();
        return lateExam ? draft.changed().orElse(now) : now;
    }

    private List<Submission> sameAnswers(QuestionResult result, Handout handout, Typed typed) {
        return records.latest(result, REMEMBERED).stream()
                .filter(one -> one.handoutId() == handout.id() && one.says(typed))
                .toList();
    }

    /** Going back to an earlier answer is a new attempt only where it could change what counts. */
    private static Optional<Submission> stillStanding(List<Submission> same, QuestionResult result, Desk desk) {
        boolean best = desk.rules().scoring() == Scoring.BEST;
        return same.stream()
                .filter(one -> one.number() == result.attempts()
                        || (best && one.marking().score() != null))
                .findFirst();
    }

    private static QuestionResult resultTaking(Desk desk, Posted posted) {
        if (desk.phase() != Terms.Phase.OPEN) {
            throw new Refusal(HttpStatus.CONFLICT, Text.of("attempt.refused.closed"));
        }
        QuestionResult result = desk.result(one -> one.holds(posted.handoutId()) && one.place() > 0)
                .orElseThrow(() -> new Refusal(HttpStatus.CONFLICT, Text.of("attempt.refused.replaced")));
        if (!desk.isAnswerable(result)) {
            throw new Refusal(HttpStatus.CONFLICT, Text.of("attempt.refused.finished"));
        }
        return result;
    }
}
