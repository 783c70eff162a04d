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
import org.tracesheet.course.Member;
import org.tracesheet.language.Text;
import org.tracesheet.view.html.Percent;
import org.tracesheet.worksheet.rules.Reveal;
import org.tracesheet.worksheet.rules.WorksheetRules;

/** Puts times and rules into words: on the course's clocks, in the reader's language. */
public record RuleWording(ZoneId zone, Locale locale) {

    public static RuleWording of(Member member, Locale locale) {
        return new RuleWording(member.zone(), locale);
    }

    public String at(Instant moment) {
        return DateTimeFormatter.ofPattern(Text.of("attempt.time-pattern").in(locale), locale)
                .format(moment.atZone(zone));
    }

    /** The one date that matters just now. */
    public Optional<Note> deadline(StudentDeadlines deadlines, Instant now) {
        return switch (deadlines.phase(now)) {
            case NOT_OPEN -> deadlines.opens().map(opens -> Note.plain("attempt.opens", at(opens)));
            case CLOSED ->
                Optional.of(
                        deadlines.isExam() && deadlines.handedIn() != null
                                ? Note.plain("attempt.handed-in", at(deadlines.handedIn()))
                                : Note.plain(
                                        "attempt.closed", at(deadlines.ends().orElse(now))));
            case READY, OPEN -> deadlines.isRunning() ? ending(deadlines) : due(deadlines, now);
        };
    }

    /** What a student should know before they answer. */
    public List<Text> rules(StudentDeadlines deadlines, boolean released) {
        WorksheetRules rules = deadlines.rules();
        List<Text> sentences = new ArrayList<>();
        if (!rules.mode().counts()) {
            sentences.add(Text.of("attempt.rule.practice"));
        }
        deadlines.limit().ifPresent(limit -> sentences.add(Text.of("attempt.rule.limit", minutes(limit))));
        if (deadlines.isExam()) {
            sentences.add(Text.of("attempt.rule.collected"));
        }
        if (!deadlines.due().equals(rules.due()) && !deadlines.preview()) {
            sentences.add(Text.of("attempt.rule.extended"));
        }
        deadlines.closes().filter(closes -> !rules.late().window().isZero()).ifPresent(closes -> {
            sentences.add(Text.of(
                    "attempt.rule.late", at(closes), Percent.of(rules.late().credit())));
            if (rules.late().dailyPenalty().signum() > 0) {
                sentences.add(
                        Text.of("attempt.rule.daily", Percent.of(rules.late().dailyPenalty())));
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

    private Optional<Note> ending(StudentDeadlines deadlines) {
        return deadlines.ends().map(ends -> Note.warning("attempt.ends", at(ends)));
    }

    private Optional<Note> due(StudentDeadlines deadlines, Instant now) {
        return deadlines
                .due()
                .map(due -> now.isAfter(due)
                        ? Note.warning("attempt.overdue", at(due), Percent.of(deadlines.creditAt(now)))
                        : Note.plain("attempt.due", at(due)));
    }
}
