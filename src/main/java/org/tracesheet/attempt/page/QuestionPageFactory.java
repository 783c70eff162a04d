package org.tracesheet.attempt.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import org.springframework.stereotype.Component;
import org.tracesheet.attempt.Draft;
import org.tracesheet.attempt.FeedbackPolicy;
import org.tracesheet.attempt.Handout;
import org.tracesheet.attempt.OpenSitting;
import org.tracesheet.attempt.QuestionResult;
import org.tracesheet.attempt.SittingRepository;
import org.tracesheet.attempt.Submission;
import org.tracesheet.attempt.answering.ProblemAssigner;
import org.tracesheet.attempt.answering.UnsavedAnswers;
import org.tracesheet.attempt.page.PageTransactions.PageContext;
import org.tracesheet.attempt.rules.Note;
import org.tracesheet.exercise.Problem;
import org.tracesheet.exercise.marking.RawAnswer;
import org.tracesheet.language.Text;
import org.tracesheet.view.ProblemView;
import org.tracesheet.worksheet.question.Question;
import org.tracesheet.worksheet.rules.WorksheetRules;

/** Builds the page of a question or a submission, with no more on it than the {@link FeedbackPolicy} allows. */
@Component
class QuestionPageFactory {

    private static final int LISTED_ATTEMPTS = 5;

    private final SittingRepository sittings;
    private final ProblemAssigner assigner;
    private final UnsavedAnswers unsaved;

    QuestionPageFactory(SittingRepository sittings, ProblemAssigner assigner, UnsavedAnswers unsaved) {
        this.sittings = sittings;
        this.assigner = assigner;
        this.unsaved = unsaved;
    }

    /** The form, while there is an attempt to make; after that, the last submission or unsent draft. */
    QuestionPage question(PageContext context, QuestionResult result) {
        OpenSitting sitting = context.sitting();
        Handout handout = assigner.currentHandout(sitting, result);
        Problem problem = handout.problem();
        Draft draft = sittings.find(Draft.class, handout.id()).orElseGet(() -> new Draft(handout.id()));
        List<Submission> latest = sittings.latestSubmissions(result, LISTED_ATTEMPTS);
        Optional<Submission> last = latest.stream().findFirst();
        boolean answerable = sitting.isAnswerable(result);
        if (!answerable && last.isPresent() && !draft.isUnsent()) {
            return submission(context, last.get(), latest);
        }
        Optional<Submission> lastHere = last.filter(one -> one.handoutId() == handout.id());
        RawAnswer typed = problem.readForm(draft.typed().fields());
        ProblemView view = view(context, handout, problem, typed).withUnreadable(problem.unreadable(typed));
        List<Note> notes = List.of();
        if (!answerable) {
            notes = List.of(Note.warning(draft.isUnsent() ? "attempt.note.unsent" : "attempt.refused.closed"));
        } else if (lastHere.isPresent()) {
            notes = whyMarksAreHidden(sitting, result, lastHere.get());
        } else if (last.isPresent()) {
            notes = List.of(Note.plain("attempt.note.fresh"));
        }
        return new QuestionPage(
                WorksheetLayout.of(context),
                result.number(),
                problem.kind().title(),
                facts(sitting, result, handout),
                notes,
                handout.id(),
                answerable ? view : view.readOnly(),
                answerable && lastHere.isPresent() ? AttemptView.of(lastHere.get(), context) : null,
                answerable ? formState(sitting, handout, draft) : null,
                null,
                sitting.feedback().showsSolution(result, handout.id()) && (!answerable || lastHere.isPresent()),
                latest.stream().map(one -> AttemptView.of(one, context)).toList());
    }

    QuestionPage submission(PageContext context, Submission submission) {
        QuestionResult result = context.sitting().result(submission.resultId());
        return submission(context, submission, sittings.latestSubmissions(result, LISTED_ATTEMPTS));
    }

    private QuestionPage submission(PageContext context, Submission submission, List<Submission> latest) {
        OpenSitting sitting = context.sitting();
        FeedbackPolicy feedback = sitting.feedback();
        QuestionResult result = sitting.result(submission.resultId());
        Handout handout = sittings.get(Handout.class, submission.handoutId());
        Problem problem = handout.problem();
        RawAnswer typed = submission.typed();
        ProblemView view = view(context, handout, problem, typed)
                .withUnreadable(submission.isCollected() ? problem.unreadable(typed) : Map.of())
                .readOnly();
        if (feedback.showsCellMarks(result, handout.id())) {
            feedback.recordKeySeen(result, handout.id());
            view = submission.marking().showOn(view, problem, typed);
        }
        Text again = Text.of(result.isCurrent(handout.id()) ? "attempt.again.same" : "attempt.again.fresh");
        return new QuestionPage(
                WorksheetLayout.of(context),
                result.number(),
                problem.kind().title(),
                facts(sitting, result, handout),
                whyMarksAreHidden(sitting, result, submission),
                handout.id(),
                view,
                AttemptView.of(submission, context),
                null,
                sitting.isAnswerable(result) ? again : null,
                feedback.showsSolution(result, handout.id()),
                latest.stream().map(one -> AttemptView.of(one, context)).toList());
    }

    static ProblemView view(PageContext context, Handout handout, Problem problem, RawAnswer typed) {
        return ProblemView.of(problem, context.wording().locale())
                .withPrompt(handout.prompt())
                .withAnswer(typed);
    }

    private QuestionPage.FormState formState(OpenSitting sitting, Handout handout, Draft draft) {
        long pageId = ThreadLocalRandom.current().nextLong(1, 1L << 53);
        long now = sitting.now().toEpochMilli();
        return new QuestionPage.FormState(
                pageId, Math.max(1, draft.stamp()), unsaved.seal(handout.id()), now, draft.isUnsent());
    }

    private static List<Note> whyMarksAreHidden(OpenSitting sitting, QuestionResult result, Submission submission) {
        if (!sitting.feedback().showsScore(result)) {
            return List.of(Note.plain("attempt.rule.marks." + sitting.rules().showMarks()));
        }
        return submission.marking().hasCellMarks() && !sitting.feedback().showsCellMarks(result, submission.handoutId())
                ? List.of(Note.plain("attempt.note.cells-later"))
                : List.of();
    }

    private static List<Text> facts(OpenSitting sitting, QuestionResult result, Handout handout) {
        if (result.isRemoved()) {
            return List.of(Text.of("attempt.fact.removed"));
        }
        Question question = sitting.question(result);
        List<Text> facts = new ArrayList<>();
        facts.add(Text.of("attempt.fact.worth", question.points()));
        if (handout.points().compareTo(question.points()) != 0) {
            facts.add(Text.of("attempt.fact.was-worth", handout.points()));
        }
        if (!sitting.isAnswerable(result)) {
            facts.add(Text.of("attempt.fact.finished"));
        } else if (question.attempts() != WorksheetRules.UNLIMITED) {
            facts.add(Text.of("attempt.fact.attempts", question.attempts() - result.attempts()));
        }
        return facts;
    }
}
