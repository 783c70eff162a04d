package org.tracesheet.worksheet;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.tracesheet.language.Text;

/**
 * Reads the {@link Rules} and fills in their defaults. Marks seen between attempts would let a student guess a table
 * cell by cell, so graded work that shows them has few attempts, and a fresh problem for each.
 */
final class RulesReader {

    static final List<String> KEYS = List.of(
            "mode",
            "opens",
            "due",
            "late",
            "attempts",
            "score",
            "fresh-problems",
            "shuffle",
            "show-marks",
            "show-solutions",
            "time-limit",
            "access-code",
            "carry-credit");
    static final List<String> LATE_KEYS = List.of("until", "for", "credit", "daily-penalty");
    static final int LONGEST_CODE = 64;

    private static final int HOMEWORK_ATTEMPTS = 3;

    private final Fields fields;
    private final Faults faults;
    private final Times times;
    private final Optional<Mode> written;
    private final Mode mode;

    RulesReader(Fields fields, Faults faults, Times times) {
        this.fields = fields;
        this.faults = faults;
        this.times = times;
        this.written = fields.get("mode", node -> Values.oneOf(node, Mode.class));
        this.mode = written.orElse(Mode.HOMEWORK);
    }

    Rules read() {
        Optional<Instant> opens = fields.get("opens", times::start);
        Optional<Instant> due = fields.get("due", times::end);
        if (opens.isPresent() && due.isPresent() && !due.get().isAfter(opens.get())) {
            fields.reject("due", Text.of("worksheet.rules.due-before-opens"));
        }
        Reveal marks = reveal("show-marks").orElse(mode == Mode.EXAM ? Reveal.ON_RELEASE : Reveal.AT_ONCE);
        boolean feedback = marks.compareTo(Reveal.WHEN_FINISHED) <= 0;
        examOnly("time-limit");
        examOnly("access-code");
        return new Rules(
                mode,
                opens,
                due,
                fields.get("late", node -> late(Fields.of(node, faults), due)).orElse(LatePolicy.NONE),
                fields.get("attempts", Values::attempts).orElse(usualAttempts(feedback)),
                fields.get("score", node -> Values.oneOf(node, Scoring.class))
                        .orElse(feedback ? Scoring.BEST : Scoring.LAST),
                fields.get("fresh-problems", Values::yesOrNo).orElse(marks == Reveal.AT_ONCE),
                fields.get("shuffle", Values::yesOrNo).orElse(false),
                marks,
                solutions(marks),
                fields.get("time-limit", Times::minutes),
                fields.get("access-code", node -> Values.line(node, LONGEST_CODE)),
                fields.get("carry-credit", Values::share).orElse(BigDecimal.ONE));
    }

    private int usualAttempts(boolean feedback) {
        if (!feedback || mode == Mode.PRACTICE) {
            return Rules.UNLIMITED;
        }
        return mode == Mode.EXAM ? 1 : HOMEWORK_ATTEMPTS;
    }

    private Reveal solutions(Reveal marks) {
        Reveal usual = switch (mode) {
            case PRACTICE -> Reveal.AT_ONCE;
            case HOMEWORK -> fields.has("due") ? Reveal.AFTER_DUE : Reveal.WHEN_FINISHED;
            case EXAM -> Reveal.ON_RELEASE;
        };
        Reveal solutions = reveal("show-solutions").orElse(usual.compareTo(marks) < 0 ? marks : usual);
        if (solutions.compareTo(marks) < 0) {
            fields.reject("show-solutions", Text.of("worksheet.rules.solutions-before-marks"));
        }
        return solutions;
    }

    private Optional<Reveal> reveal(String key) {
        Optional<Reveal> reveal = fields.get(key, node -> Values.oneOf(node, Reveal.class));
        if (reveal.equals(Optional.of(Reveal.AFTER_DUE))) {
            needsDue(key);
        }
        return reveal;
    }

    private LatePolicy late(Fields late, Optional<Instant> due) {
        needsDue("late");
        late.allowOnly(LATE_KEYS);
        if (late.has("until") == late.has("for")) {
            fields.reject("late", Text.of("worksheet.rules.late-window"));
        }
        Optional<Duration> until =
                late.get("until", times::end).flatMap(end -> due.map(start -> Duration.between(start, end)));
        if (until.isPresent() && until.get().compareTo(Duration.ZERO) <= 0) {
            late.reject("until", Text.of("worksheet.rules.late-before-due"));
        }
        return new LatePolicy(
                late.get("for", Times::length).or(() -> until).orElse(Duration.ZERO),
                late.get("credit", Values::share).orElse(BigDecimal.ONE),
                late.get("daily-penalty", Values::share).orElse(BigDecimal.ZERO));
    }

    private void needsDue(String key) {
        if (!fields.has("due")) {
            fields.reject(key, Text.of("worksheet.rules.needs-due"));
        }
    }

    private void examOnly(String key) {
        boolean modeIsKnown = !fields.has("mode") || written.isPresent();
        if (fields.has(key) && modeIsKnown && mode != Mode.EXAM) {
            fields.reject(key, Text.of("worksheet.rules.exam-only", key));
        }
    }
}
