package org.tracesheet.attempt.page;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tracesheet.attempt.OpenSitting;
import org.tracesheet.attempt.QuestionResult;
import org.tracesheet.attempt.page.PageTransactions.PageContext;
import org.tracesheet.attempt.rules.Note;
import org.tracesheet.attempt.rules.StudentDeadlines;
import org.tracesheet.attempt.rules.StudentDeadlines.Phase;
import org.tracesheet.language.Text;

/**
 * What every page of a worksheet shows around its own content.
 *
 * @param clock only while an exam that has an end is running
 * @param questions empty before the worksheet has opened, or the exam has been started
 */
record WorksheetLayout(
        String title,
        String path,
        boolean preview,
        @Nullable Note deadline,
        @Nullable Countdown clock,
        List<QuestionListItem> questions) {

    record QuestionListItem(
            int number, Text title, BigDecimal worth, Note state, boolean attempted, boolean adjusted) {}

    /** {@code left} is the time left in an exam, in milliseconds; null if it has no end. */
    record Countdown(boolean open, @Nullable Long left) {

        static Countdown of(OpenSitting sitting) {
            Instant end = sitting.deadlines().ends().orElse(null);
            Long left = end == null ? null : Math.max(0, sitting.now().until(end, ChronoUnit.MILLIS));
            return new Countdown(sitting.phase() == Phase.OPEN, left);
        }
    }

    static WorksheetLayout of(PageContext context) {
        OpenSitting sitting = context.sitting();
        StudentDeadlines deadlines = sitting.deadlines();
        boolean begun = deadlines.isExam() ? deadlines.started() != null : sitting.phase() != Phase.NOT_OPEN;
        List<QuestionResult> questions = begun ? sitting.questions() : List.of();
        return new WorksheetLayout(
                sitting.worksheet().title(),
                context.member().worksheetPath(sitting.ref().live().slug()),
                deadlines.preview(),
                context.wording().deadline(deadlines, sitting.now()).orElse(null),
                deadlines.isRunning() && deadlines.ends().isPresent() ? Countdown.of(sitting) : null,
                questions.stream().map(result -> item(result, sitting)).toList());
    }

    private static QuestionListItem item(QuestionResult result, OpenSitting sitting) {
        boolean shown = sitting.feedback().showsScore(result);
        Note noScore = Note.plain(result.isAttempted() ? "attempt.state.submitted" : "attempt.state.none");
        return new QuestionListItem(
                result.number(),
                sitting.question(result).recipe().kind().title(),
                result.recordedScore().outOf(),
                Note.score(result.recordedScore(), shown).orElse(noScore),
                result.isAttempted(),
                shown && result.adjustment().override() != null);
    }
}
