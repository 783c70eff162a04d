package org.tracesheet.attempt;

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
import org.tracesheet.view.Percent;
import org.tracesheet.worksheet.Reveal;
import org.tracesheet.worksheet.Rules;

/** Puts times and rules into words: on the course's clocks, in the reader's language. */
record Wording(ZoneId zone, Locale locale) {

    static Wording of(Member member, Locale locale) {
        return new Wording(member.zone(), locale);
    }

    public String at(Instant moment) {
        return DateTimeFormatter.ofPattern(Text.of("attempt.time-pattern").in(locale), locale)
                .format(moment.atZone(zone));
    }

    /** The one date that matters just now. */
    Optional<Note> deadline(Terms terms, Instant now) {
        return switch (terms.phase(now)) {
            case NOT_OPEN -> terms.opens().map(opens -> Note.plain("attempt.opens", at(opens)));
            case CLOSED ->
                Optional.of(
                        terms.isExam() && terms.handedIn() != null
                                ? Note.plain("attempt.handed-in", at(terms.handedIn()))
                                : Note.plain("attempt.closed", at(terms.ends().orElse(now))));
            case READY, OPEN -> terms.isRunning() ? ending(terms) : due(terms, now);
        };
    }

    /** What a student should know before they answer. */
    List<Text> rules(Terms terms, boolean released) {
        Rules rules = terms.rules();
        List<Text> sentences = new ArrayList<>();
        if (!rules.mode().counts()) {
            sentences.add(Text.of("attempt.rule.practice"));
        }
        terms.limit().ifPresent(limit -> sentences.add(Text.of("attempt.rule.limit", minutes(limit))));
        if (terms.isExam()) {
            sentences.add(Text.of("attempt.rule.collected"));
        }
        if (!terms.due().equals(rules.due()) && !terms.preview()) {
            sentences.add(Text.of("attempt.rule.extended"));
        }
        terms.closes().filter(closes -> !rules.late().window().isZero()).ifPresent(closes -> {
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

    private Optional<Note> ending(Terms terms) {
        return terms.ends().map(ends -> Note.warning("attempt.ends", at(ends)));
    }

    private Optional<Note> due(Terms terms, Instant now) {
        return terms.due()
                .map(due -> now.isAfter(due)
                        ? Note.warning("attempt.overdue", at(due), Percent.of(terms.creditAt(now)))
                        : Note.plain("attempt.due", at(due)));
    }
}
