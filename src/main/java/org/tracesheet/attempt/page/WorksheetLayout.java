package org.tracesheet.attempt.page;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tracesheet.attempt.FeedbackPolicy;
import org.tracesheet.attempt.OpenSitting;
import org.tracesheet.attempt.QuestionResult;
import org.tracesheet.attempt.rules.Note;
import org.tracesheet.attempt.rules.StudentDeadlines;
import org.tracesheet.course.Member;
import org.tracesheet.course.publishing.LiveWorksheet;
import org.tracesheet.language.Text;

/**
 * What every page of a worksheet shows around its own content.
 *
 * @param clock only while an exam that has an end is running
 * @param questions empty before the worksheet has been opened or started
 */
public record WorksheetLayout(
        String title,
        String path,
        boolean preview,
        @Nullable Note deadline,
        @Nullable Countdown clock,
        List<QuestionListItem> questions) {

    /** A question in the list. */
    record QuestionListItem(
            int number, Text title, BigDecimal worth, Note state, boolean attempted, boolean adjusted) {}

    /** The time left in an exam, in milliseconds; null if it has no end. */
    record Countdown(boolean open, @Nullable Long left) {

        static Countdown of(OpenSitting desk) {
            return new Countdown(
                    desk.phase() == StudentDeadlines.Phase.OPEN,
                    desk.terms()
                            .ends()
                            .map(ends -> Math.max(
                                    0, Duration.between(desk.now(), ends).toMillis()))
                            .orElse(null));
        }
    }

    static WorksheetLayout of(PageContext reader) {
        OpenSitting desk = reader.desk();
        StudentDeadlines deadlines = desk.terms();
        boolean begun =
                deadlines.isExam() ? deadlines.started() != null : desk.phase() != StudentDeadlines.Phase.NOT_OPEN;
        return new WorksheetLayout(
                desk.sheet().title(),
                path(reader.member(), desk.place().live()),
                deadlines.preview(),
                reader.wording().deadline(deadlines, desk.now()).orElse(null),
                deadlines.isRunning() && deadlines.ends().isPresent() ? Countdown.of(desk) : null,
                desk.questions().stream()
                        .filter(result -> begun)
                        .map(result -> item(result, reader.disclosure()))
                        .toList());
    }

    public static String path(Member member, LiveWorksheet live) {
        return member.path() + "/worksheets/" + live.slug();
    }

    private static QuestionListItem item(QuestionResult result, FeedbackPolicy feedback) {
        boolean shown = feedback.showsScore(result);
        return new QuestionListItem(
                result.place(),
                feedback.desk().question(result).recipe().kind().title(),
                result.standing().outOf(),
                Note.score(result.standing(), shown)
                        .orElseGet(() ->
                                Note.plain(result.isAttempted() ? "attempt.state.submitted" : "attempt.state.none")),
                result.isAttempted(),
                shown && result.adjustment().override() != null);
    }
}
