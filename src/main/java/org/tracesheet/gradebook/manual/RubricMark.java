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
 * A person’s mark for free text, as it is sent and as it is shown again.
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

    private static final BigDecimal WHOLE = BigDecimal.valueOf(100);

    public boolean meets(int criterion) {
        return criteria().contains(criterion);
    }

    public int replaces() {
        return revision == null ? 0 : revision;
    }

    List<Integer> criteria() {
        return met == null
                ? List.of()
                : met.stream().filter(Objects::nonNull).distinct().sorted().toList();
    }

    @Nullable
    BigDecimal percentage() {
        if (percent == null || percent.isBlank()) {
            return null;
        }
        BigDecimal given = Points.read(percent.replace("%", ""));
        if (given.compareTo(WHOLE) > 0) {
            throw new BadInputException("gradebook.marking.percent.bad");
        }
        return given;
    }

    MarkingResult against(List<Prose.Criterion> rubric) {
        if (criteria().stream().anyMatch(number -> number < 1 || number > rubric.size())) {
            throw new BadInputException("gradebook.marking.no-criterion", rubric.size());
        }
        int earned = criteria().stream()
                .mapToInt(number -> rubric.get(number - 1).points())
                .sum();
        int most = rubric.stream().mapToInt(Prose.Criterion::points).sum();
        BigDecimal given = percentage();
        BigDecimal score = given != null
                ? given.movePointLeft(2)
                : BigDecimal.valueOf(earned).divide(BigDecimal.valueOf(most), Tally.SCALE, RoundingMode.FLOOR);
        return MarkingResult.byHand(
                score,
                Objects.requireNonNullElse(comment, "").replace("\r\n", "\n").strip());
    }

    RubricMark replacing(RubricMark other) {
        return new RubricMark(other.revision, met, percent, comment);
    }
}
