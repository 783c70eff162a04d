package org.tracesheet.attempt.page;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tracesheet.attempt.FeedbackPolicy;
import org.tracesheet.attempt.OpenSitting;
import org.tracesheet.attempt.QuestionResult;
import org.tracesheet.attempt.answering.UnsavedAnswers;
import org.tracesheet.attempt.rules.Note;
import org.tracesheet.attempt.rules.StudentDeadlines;
import org.tracesheet.language.Text;
import org.tracesheet.view.html.Html;

/**
 * A worksheet's own page: its rules and its questions, or the start of an exam.
 *
 * @param unsent the numbers of the questions that have a draft which was not submitted
 * @param seals of the questions that can be answered, by number; a browser may hold an unsaved copy under each
 */
record WorksheetPage(
        WorksheetLayout frame,
        String descriptionHtml,
        List<Text> rules,
        List<Note> notes,
        @Nullable Note total,
        boolean adjusted,
        List<Integer> unsent,
        Map<Integer, String> seals,
        boolean showsProblems,
        boolean canStart,
        boolean needsCode,
        boolean canHandIn,
        boolean hasHistory) {

    static WorksheetPage of(PageContext reader, Set<Long> unsentHandouts, UnsavedAnswers unsavedAnswers) {
        FeedbackPolicy feedback = reader.disclosure();
        OpenSitting desk = feedback.desk();
        StudentDeadlines deadlines = desk.terms();
        boolean shown = feedback.showsTotal();
        return new WorksheetPage(
                reader.frame(),
                desk.phase() == StudentDeadlines.Phase.NOT_OPEN
                        ? ""
                        : Html.markdown(desk.sheet().description()),
                reader.wording().rules(deadlines, feedback.isReleased()),
                notes(feedback),
                Note.score(desk.sitting().standing(), shown).orElse(null),
                shown && desk.sitting().adjustment().override() != null,
                desk.questions().stream()
                        .filter(result -> unsentHandouts.stream().anyMatch(result::holds))
                        .map(QuestionResult::place)
                        .toList(),
                seals(desk, unsavedAnswers),
                feedback.showsProblems(),
                desk.phase() == StudentDeadlines.Phase.READY,
                deadlines.accessCode().isPresent(),
                deadlines.isRunning(),
                desk.results().stream().anyMatch(QuestionResult::isAttempted));
    }

    private static Map<Integer, String> seals(OpenSitting desk, UnsavedAnswers unsavedAnswers) {
        Map<Integer, String> seals = new HashMap<>();
        for (QuestionResult result : desk.questions()) {
            Long handoutId = result.handoutId();
            if (handoutId != null && desk.isAnswerable(result)) {
                seals.put(result.place(), unsavedAnswers.seal(handoutId));
            }
        }
        return seals;
    }

    private static List<Note> notes(FeedbackPolicy feedback) {
        OpenSitting desk = feedback.desk();
        StudentDeadlines deadlines = desk.terms();
        List<Note> notes = new ArrayList<>();
        if (desk.phase() == StudentDeadlines.Phase.NOT_OPEN) {
            notes.add(Note.plain("attempt.not-open"));
        } else if (deadlines.isExam() && desk.phase() == StudentDeadlines.Phase.CLOSED) {
            String ended = desk.sitting().timedOut() ? "attempt.exam.timed-out" : "attempt.exam.handed-in";
            notes.add(deadlines.started() == null ? Note.warning("attempt.exam.missed") : Note.good(ended));
        } else if (desk.phase() == StudentDeadlines.Phase.READY && endsEarly(deadlines, desk.now())) {
            notes.add(Note.warning("attempt.exam.short"));
        }
        if (desk.questions().stream().anyMatch(result -> result.adjustment().excused())) {
            notes.add(Note.plain("attempt.excused-question"));
        }
        return notes;
    }

    private static boolean endsEarly(StudentDeadlines deadlines, Instant start) {
        return deadlines
                .limit()
                .flatMap(limit -> deadlines.closes().filter(start.plus(limit)::isAfter))
                .isPresent();
    }
}
