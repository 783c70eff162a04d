package org.tracesheet.gradebook.manual;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tracesheet.attempt.rules.MarkingResult;
import org.tracesheet.exercise.marking.Tally;
import org.tracesheet.exercise.shape.Prose;
import org.tracesheet.gradebook.Points;
import org.tracesheet.language.BadInputException;

/**
 * A person’s mark for free text, as the form and the API send it and show it again.
 *
 * @param revision of the mark that this one replaces; 0 or null for the first
 * @param met the numbers of the rubric’s criteria that the answer meets, from 1
 * @param percent as typed; if given, it is the score, whatever is met
 * @param comment for the student
 */
record RubricMark(
        @Nullable Integer revision,
        @Nullable List<Integer> met,
        @Nullable String percent,
        @Nullable String comment) {

    private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);

    public int expectedRevision() {
        return revision == null ? 0 : revision;
    }

    /** {@link #met} in order, each once. */
    public List<Integer> criteria() {
        return met == null
                ? List.of()
                : met.stream().filter(Objects::nonNull).distinct().sorted().toList();
    }

    @Nullable
    BigDecimal percentage() {
        BigDecimal percentage = percent == null || percent.isBlank() ? null : Points.parse(percent.replace("%", ""));
        if (percentage != null && percentage.compareTo(HUNDRED) > 0) {
            throw new BadInputException("gradebook.marking.percent.bad");
        }
        return percentage;
    }

    /** From 0 to 1: the percentage if there is one, or else the share of the rubric’s points, rounded down. */
    BigDecimal score(List<Prose.Criterion> rubric) {
        if (criteria().stream().anyMatch(number -> number < 1 || number > rubric.size())) {
            throw new BadInputException("gradebook.marking.no-criterion", rubric.size());
        }
        int earned = criteria().stream()
                .mapToInt(number -> rubric.get(number - 1).points())
                .sum();
        int most = rubric.stream().mapToInt(Prose.Criterion::points).sum();
        BigDecimal percentage = percentage();
        return percentage != null
                ? percentage.movePointLeft(2).setScale(Tally.SCALE, RoundingMode.FLOOR)
                : BigDecimal.valueOf(earned).divide(BigDecimal.valueOf(most), Tally.SCALE, RoundingMode.FLOOR);
    }

    MarkingResult toMarking(List<Prose.Criterion> rubric) {
        String remark = Objects.requireNonNullElse(comment, "").replace("\r\n", "\n");
        return MarkingResult.byHand(score(rubric), remark.strip());
    }

    /** Whether this is the saved mark sent a second time, as by a double click, which is no conflict. */
    boolean repeats(RubricMark saved, List<Prose.Criterion> rubric) {
        return saved.expectedRevision() == expectedRevision() + 1
                && saved.toMarking(rubric).equals(toMarking(rubric));
    }

    RubricMark replacing(RubricMark other) {
        return new RubricMark(other.revision, met, percent, comment);
    }
}
