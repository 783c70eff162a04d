package org.tracesheet.attempt.page;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tracesheet.attempt.OpenSitting;
import org.tracesheet.attempt.QuestionResult;
import org.tracesheet.attempt.answering.UnsavedAnswers;
import org.tracesheet.attempt.page.PageTransactions.PageContext;
import org.tracesheet.attempt.rules.Note;
import org.tracesheet.attempt.rules.StudentDeadlines;
import org.tracesheet.attempt.rules.StudentDeadlines.Phase;
import org.tracesheet.language.Text;
import org.tracesheet.view.html.Html;

/**
 * A worksheet's own page: its rules and its questions, or the start of an exam.
 *
 * @param unsent the numbers of the questions that have a draft which was not submitted
 * @param seals of the questions that can be answered, by number; a browser may hold an unsaved draft under each
 */
record WorksheetPage(
        WorksheetLayout layout,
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

    static WorksheetPage of(PageContext context, Set<Long> unsentHandouts, UnsavedAnswers unsaved) {
        OpenSitting sitting = context.sitting();
        StudentDeadlines deadlines = sitting.deadlines();
        boolean shown = sitting.feedback().showsTotal();
        List<Integer> unsent = new ArrayList<>();
        Map<Integer, String> seals = new HashMap<>();
        for (QuestionResult result : sitting.questions()) {
            result.handoutId().filter(unsentHandouts::contains).ifPresent(id -> unsent.add(result.number()));
            if (sitting.isAnswerable(result)) {
                result.handoutId().ifPresent(id -> seals.put(result.number(), unsaved.seal(id)));
            }
        }
        return new WorksheetPage(
                WorksheetLayout.of(context),
                sitting.phase() == Phase.NOT_OPEN
                        ? ""
                        : Html.markdown(sitting.worksheet().description()),
                context.wording().rules(deadlines, sitting.feedback().isReleased()),
                notes(sitting),
                Note.score(sitting.entity().total(), shown).orElse(null),
                shown && sitting.entity().adjustment().override() != null,
                unsent,
                seals,
                sitting.feedback().showsProblems(),
                sitting.phase() == Phase.READY,
                deadlines.accessCode().isPresent(),
                deadlines.isRunning(),
                sitting.results().stream().anyMatch(QuestionResult::isAttempted));
    }

    private static List<Note> notes(OpenSitting sitting) {
        StudentDeadlines deadlines = sitting.deadlines();
        Optional<Instant> endIfStartedNow = deadlines.timeLimit().map(sitting.now()::plus);
        List<Note> notes = new ArrayList<>();
        if (sitting.phase() == Phase.NOT_OPEN) {
            notes.add(Note.plain("attempt.not-open"));
        } else if (deadlines.isExam() && sitting.phase() == Phase.CLOSED) {
            Text ended = Text.of(sitting.entity().timedOut() ? "attempt.exam.timed-out" : "attempt.exam.handed-in");
            notes.add(deadlines.started() == null ? Note.warning("attempt.exam.missed") : new Note(ended, "good"));
        } else if (sitting.phase() == Phase.READY
                && endIfStartedNow.filter(deadlines::hasClosed).isPresent()) {
            notes.add(Note.warning("attempt.exam.short"));
        }
        if (sitting.questions().stream().anyMatch(result -> result.adjustment().excused())) {
            notes.add(Note.plain("attempt.excused-question"));
        }
        return notes;
    }
}
