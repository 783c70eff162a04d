package org.tracesheet.attempt.rules;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.tracesheet.language.Text;
import org.tracesheet.view.html.Percent;
import org.tracesheet.worksheet.rules.LatePolicy;
import org.tracesheet.worksheet.rules.Reveal;
import org.tracesheet.worksheet.rules.WorksheetRules;

/** Puts deadlines and rules into words, in the course's time zone and the reader's language. */
public record RuleWording(ZoneId zone, Locale locale) {

    public String time(Instant moment) {
        return DateTimeFormatter.ofPattern(Text.of("attempt.time-pattern").in(locale), locale)
                .format(moment.atZone(zone));
    }

    /** The one date that matters now. */
    public Optional<Note> deadline(StudentDeadlines deadlines, Instant now) {
        return switch (deadlines.phase(now)) {
            case NOT_OPEN -> deadlines.opens().map(opens -> Note.plain("attempt.opens", time(opens)));
            case CLOSED -> Optional.of(closed(deadlines, now));
            case READY, OPEN ->
                deadlines.isRunning()
                        ? deadlines.ends().map(ends -> Note.warning("attempt.ends", time(ends)))
                        : deadlines.due().map(due -> due(due, now, deadlines.creditAfterLatePenalty(now)));
        };
    }

    /** What a student should know before they answer. */
    public List<Text> rules(StudentDeadlines deadlines, boolean released) {
        WorksheetRules rules = deadlines.rules();
        LatePolicy late = rules.late();
        List<Text> sentences = new ArrayList<>();
        if (!rules.mode().counts()) {
            sentences.add(Text.of("attempt.rule.practice"));
        }
        deadlines.timeLimit().ifPresent(limit -> sentences.add(Text.of("attempt.rule.limit", minutes(limit))));
        if (deadlines.isExam()) {
            sentences.add(Text.of("attempt.rule.collected"));
        }
        if (!deadlines.due().equals(rules.due()) && !deadlines.preview()) {
            sentences.add(Text.of("attempt.rule.extended"));
        }
        deadlines.closes().filter(closes -> !late.window().isZero()).ifPresent(closes -> {
            sentences.add(Text.of("attempt.rule.late", time(closes), Percent.of(late.credit())));
            if (late.dailyPenalty().signum() > 0) {
                sentences.add(Text.of("attempt.rule.daily-penalty", Percent.of(late.dailyPenalty())));
            }
        });
        if (rules.attempts() > 1) {
            sentences.add(Text.of("attempt.rule.score." + rules.scoring()));
        }
        if (!released || rules.showMarks() != Reveal.ON_RELEASE) {
            sentences.add(Text.of("attempt.rule.marks." + rules.showMarks()));
        }
        if (!released || rules.showSolutions() != Reveal.ON_RELEASE) {
            sentences.add(Text.of("attempt.rule.solutions." + rules.showSolutions()));
        }
        return sentences;
    }

    private static BigDecimal minutes(Duration length) {
        return BigDecimal.valueOf(length.toSeconds()).divide(BigDecimal.valueOf(60), 1, RoundingMode.FLOOR);
    }

    private Note closed(StudentDeadlines deadlines, Instant now) {
        return deadlines.isExam() && deadlines.handedIn() != null
                ? Note.plain("attempt.handed-in", time(deadlines.handedIn()))
                : Note.plain("attempt.closed", time(deadlines.ends().orElse(now)));
    }

    private Note due(Instant due, Instant now, BigDecimal credit) {
        return now.isAfter(due)
                ? Note.warning("attempt.overdue", time(due), Percent.of(credit))
                : Note.plain("attempt.due", time(due));
    }
}
