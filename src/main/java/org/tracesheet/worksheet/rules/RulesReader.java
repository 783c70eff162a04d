package org.tracesheet.worksheet.rules;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.snakeyaml.engine.v2.nodes.Node;
import org.tracesheet.language.BadInputException;
import org.tracesheet.language.Text;
import org.tracesheet.worksheet.yaml.ErrorCollector;
import org.tracesheet.worksheet.yaml.TimeReader;
import org.tracesheet.worksheet.yaml.YamlMapping;
import org.tracesheet.worksheet.yaml.YamlValues;

/**
 * Reads the {@link WorksheetRules} and fills in their defaults. Marks seen between attempts would let a student guess a
 * table cell by cell, so graded work that shows them has few attempts, and a fresh problem for each.
 */
public final class RulesReader {

    public static final List<String> KEYS = List.of(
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
    public static final List<String> LATE_KEYS = List.of("until", "for", "credit", "daily-penalty");
    public static final int MAX_CODE_LENGTH = 64;
    public static final int MAX_ATTEMPTS = 1000;

    private static final int HOMEWORK_ATTEMPTS = 3;

    private final YamlMapping fields;
    private final ErrorCollector errors;
    private final TimeReader times;
    private final Optional<Mode> writtenMode;
    private final Mode mode;

    public RulesReader(YamlMapping fields, ErrorCollector errors, TimeReader times) {
        this.fields = fields;
        this.errors = errors;
        this.times = times;
        this.writtenMode = fields.get("mode", node -> YamlValues.oneOf(node, Mode.class));
        this.mode = writtenMode.orElse(Mode.HOMEWORK);
    }

    public WorksheetRules read() {
        Optional<Instant> opens = fields.get("opens", times::start);
        Optional<Instant> due = fields.get("due", times::end);
        if (opens.isPresent() && due.isPresent() && !due.get().isAfter(opens.get())) {
            fields.reject("due", Text.of("worksheet.rules.due-before-opens"));
        }
        Reveal marks = reveal("show-marks").orElse(mode == Mode.EXAM ? Reveal.ON_RELEASE : Reveal.AT_ONCE);
        boolean feedback = marks.isImmediate();
        examOnly("time-limit");
        examOnly("access-code");
        return new WorksheetRules(
                mode,
                opens,
                due,
                fields.get("late", node -> late(YamlMapping.of(node, errors), due))
                        .orElse(LatePolicy.NONE),
                fields.get("attempts", RulesReader::attempts).orElse(defaultAttempts(feedback)),
                fields.get("score", node -> YamlValues.oneOf(node, Scoring.class))
                        .orElse(feedback ? Scoring.BEST : Scoring.LAST),
                fields.get("fresh-problems", YamlValues::yesOrNo).orElse(marks == Reveal.AT_ONCE),
                fields.get("shuffle", YamlValues::yesOrNo).orElse(false),
                marks,
                solutions(marks),
                fields.get("time-limit", TimeReader::minutes),
                fields.get("access-code", node -> YamlValues.line(node, MAX_CODE_LENGTH)),
                fields.get("carry-credit", YamlValues::share).orElse(BigDecimal.ONE));
    }

    /** Reads a number of attempts, or {@code unlimited}. */
    public static int attempts(Node node) {
        try {
            return YamlValues.text(node).equalsIgnoreCase("unlimited")
                    ? WorksheetRules.UNLIMITED
                    : YamlValues.count(node, MAX_ATTEMPTS);
        } catch (BadInputException notCount) {
            throw new BadInputException("worksheet.value.not-attempts", MAX_ATTEMPTS);
        }
    }

    private int defaultAttempts(boolean feedback) {
        if (!feedback || mode == Mode.PRACTICE) {
            return WorksheetRules.UNLIMITED;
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
        Optional<Reveal> reveal = fields.get(key, node -> YamlValues.oneOf(node, Reveal.class));
        if (reveal.equals(Optional.of(Reveal.AFTER_DUE))) {
            needsDue(key);
        }
        return reveal;
    }

    private LatePolicy late(YamlMapping late, Optional<Instant> due) {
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
                late.get("for", TimeReader::duration).or(() -> until).orElse(Duration.ZERO),
                late.get("credit", YamlValues::share).orElse(BigDecimal.ONE),
                late.get("daily-penalty", YamlValues::share).orElse(BigDecimal.ZERO));
    }

    private void needsDue(String key) {
        if (!fields.has("due")) {
            fields.reject(key, Text.of("worksheet.rules.needs-due"));
        }
    }

    private void examOnly(String key) {
        boolean modeIsKnown = !fields.has("mode") || writtenMode.isPresent();
        if (fields.has(key) && modeIsKnown && mode != Mode.EXAM) {
            fields.reject(key, Text.of("worksheet.rules.exam-only", key));
        }
    }
}
