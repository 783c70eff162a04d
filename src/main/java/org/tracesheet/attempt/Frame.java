package org.tracesheet.attempt;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tracesheet.course.LiveWorksheet;
import org.tracesheet.course.Member;
import org.tracesheet.language.Text;

/**
 * What every page of a worksheet shows around its own content.
 *
 * @param clock only while an exam that has an end is running
 * @param questions empty before the worksheet has been opened or started
 */
record Frame(
        String title,
        String path,
        boolean preview,
        @Nullable Note deadline,
        @Nullable Countdown clock,
        List<Item> questions) {

    /** A question in the list. */
    record Item(int number, Text title, BigDecimal worth, Note state, boolean attempted, boolean adjusted) {}

    /** The time left in an exam, in milliseconds; null if it has no end. */
    record Countdown(boolean open, @Nullable Long left) {

        static Countdown of(Desk desk) {
            return new Countdown(
                    desk.phase() == Terms.Phase.OPEN,
                    desk.terms()
                            .ends()
                            .map(ends -> Math.max(
                                    0, Duration.between(desk.now(), ends).toMillis()))
                            .orElse(null));
        }
    }

    static Frame of(Reader reader) {
        Desk desk = reader.desk();
        Terms terms = desk.terms();
        boolean begun = terms.isExam() ? terms.started() != null : desk.phase() != Terms.Phase.NOT_OPEN;
        return new Frame(
                desk.sheet().title(),
                path(reader.member(), desk.place().live()),
                terms.preview(),
                reader.wording().deadline(terms, desk.now()).orElse(null),
                terms.isRunning() && terms.ends().isPresent() ? Countdown.of(desk) : null,
                desk.questions().stream()
                        .filter(result -> begun)
                        .map(result -> item(result, reader.disclosure()))
                        .toList());
    }

    static String path(Member member, LiveWorksheet live) {
        return member.path() + "/worksheets/" + live.slug();
    }

    private static Item item(QuestionResult result, Disclosure disclosure) {
        boolean shown = disclosure.showsScore(result);
        return new Item(
                result.place(),
                disclosure.desk().question(result).recipe().kind().title(),
                result.standing().outOf(),
                Note.score(result.standing(), shown)
                        .orElseGet(() ->
                                Note.plain(result.isAttempted() ? "attempt.state.submitted" : "attempt.state.none")),
                result.isAttempted(),
                shown && result.adjustment().override() != null);
    }
}
