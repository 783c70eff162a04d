package org.tracesheet.attempt.page;

import java.time.Instant;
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
import org.tracesheet.attempt.rules.MarkingResult;
import org.tracesheet.attempt.rules.Note;
import org.tracesheet.exercise.Problem;
import org.tracesheet.exercise.marking.RawAnswer;
import org.tracesheet.language.Text;
import org.tracesheet.view.ProblemView;
import org.tracesheet.worksheet.question.Question;
import org.tracesheet.worksheet.rules.WorksheetRules;

/** Puts together the page of a question or a submission, with no more on it than its {@link FeedbackPolicy} allows. */
@Component
class QuestionPageFactory {

    private static final int LISTED_ATTEMPTS = 5;

    private final SittingRepository records;
    private final ProblemAssigner assigner;
    private final UnsavedAnswers unsavedAnswers;

    QuestionPageFactory(SittingRepository records, ProblemAssigner assigner, UnsavedAnswers unsavedAnswers) {
        this.records = records;
        this.assigner = assigner;
        this.unsavedAnswers = unsavedAnswers;
    }

    /** The form, while there is an attempt to make; after that, the last thing done. */
    QuestionPage question(PageContext reader, QuestionResult result) {
        OpenSitting desk = reader.desk();
        Handout handout = assigner.current(desk, result);
        Problem problem = handout.problem();
        Draft draft = records.find(Draft.class, handout.id()).orElseGet(() -> new Draft(handout.id()));
        List<Submission> latest = records.latest(result, LISTED_ATTEMPTS);
        Optional<Submission> last = latest.stream().findFirst();
        boolean answerable = desk.isAnswerable(result);
        if (!answerable && last.isPresent() && !draft.isUnsent()) {
            return submission(reader, last.get(), latest);
        }
        Optional<Submission> lastHere = last.filter(one -> one.handoutId() == handout.id());
        RawAnswer typed = problem.readForm(draft.typed().fields());
        ProblemView sheet = reader.sheet(handout, problem, typed).withUnreadable(problem.unreadable(typed));
        List<Note> notes = new ArrayList<>();
        if (!answerable) {
            notes.add(Note.warning(draft.isUnsent() ? "attempt.note.unsent" : "attempt.refused.closed"));
        } else if (lastHere.isPresent()) {
            whyUnmarked(reader, result, lastHere.get()).ifPresent(notes::add);
        } else if (last.isPresent()) {
            notes.add(Note.plain("attempt.note.fresh"));
        }
        return new QuestionPage(
                reader.frame(),
                result.place(),
                problem.kind().title(),
                facts(desk, result, handout),
                notes,
                handout.id(),
                answerable ? sheet : sheet.readOnly(),
                lastHere.filter(one -> answerable).map(reader::line).orElse(null),
                answerable ? form(draft, desk.now()) : null,
                null,
                reader.disclosure().showsSolution(result, handout.id()) && (!answerable || lastHere.isPresent()),
                latest.stream().map(reader::line).toList());
    }

    QuestionPage submission(PageContext reader, Submission submission) {
        return submission(
                reader, submission, records.latest(reader.desk().result(submission.resultId()), LISTED_ATTEMPTS));
    }

    private QuestionPage submission(PageContext reader, Submission submission, List<Submission> latest) {
        OpenSitting desk = reader.desk();
        FeedbackPolicy feedback = reader.disclosure();
        QuestionResult result = desk.result(submission.resultId());
        Handout handout = records.find(Handout.class, submission.handoutId()).orElseThrow();
        Problem problem = handout.problem();
        RawAnswer typed = submission.typed();
        ProblemView sheet = reader.sheet(handout, problem, typed)
                .withUnreadable(submission.isCollected() ? problem.unreadable(typed) : Map.of())
                .readOnly();
        if (feedback.showsCells(result, handout.id())) {
            feedback.reveal(result, handout.id());
            submission.marking().showOn(sheet, problem, typed);
        }
        Text again = Text.of(result.holds(handout.id()) ? "attempt.again.same" : "attempt.again.fresh");
        return new QuestionPage(
                reader.frame(),
                result.place(),
                problem.kind().title(),
                facts(desk, result, handout),
                whyUnmarked(reader, result, submission).stream().toList(),
                handout.id(),
                sheet,
                reader.line(submission),
                null,
                desk.isAnswerable(result) ? again : null,
                feedback.showsSolution(result, handout.id()),
                latest.stream().map(reader::line).toList());
    }

    private QuestionPage.FormState form(Draft draft, Instant now) {
        return new QuestionPage.FormState(
                ThreadLocalRandom.current().nextLong(1, 1L << 53),
                Math.max(1, draft.stamp()),
                unsavedAnswers.seal(draft.handoutId()),
                now.toEpochMilli(),
                draft.isUnsent());
    }

    private static Optional<Note> whyUnmarked(PageContext reader, QuestionResult result, Submission submission) {
        if (!reader.disclosure().showsScore(result)) {
            return Optional.of(
                    Note.plain("attempt.rule.marks." + reader.desk().rules().showMarks()));
        }
        MarkingResult marking = submission.marking();
        boolean hasCells = marking.score() != null && !marking.byHand();
        return hasCells && !reader.disclosure().showsCells(result, submission.handoutId())
                ? Optional.of(Note.plain("attempt.note.cells-later"))
                : Optional.empty();
    }

    private static List<Text> facts(OpenSitting desk, QuestionResult result, Handout handout) {
        if (result.place() == 0) {
            return List.of(Text.of("attempt.fact.removed"));
        }
        Question question = desk.question(result);
        List<Text> facts = new ArrayList<>();
        facts.add(Text.of("attempt.fact.worth", question.points()));
        if (handout.points().compareTo(question.points()) != 0) {
            facts.add(Text.of("attempt.fact.was-worth", handout.points()));
        }
        if (!desk.isAnswerable(result)) {
            facts.add(Text.of("attempt.fact.finished"));
        } else if (question.attempts() != WorksheetRules.UNLIMITED) {
            facts.add(Text.of("attempt.fact.attempts", question.attempts() - result.attempts()));
        }
        return facts;
    }
}
