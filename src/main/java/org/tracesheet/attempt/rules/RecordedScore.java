package org.tracesheet.attempt.rules;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tracesheet.exercise.marking.Tally;

/**
 * The stored score of one question or of a whole worksheet, and the arithmetic of points.
 *
 * @param points a score only when {@link ScoreState#SCORED}
 */
public record RecordedScore(ScoreState state, BigDecimal points, BigDecimal outOf) {

    /** Whether there is a score, or why there is none. */
    public enum ScoreState {
        NO_WORK,
        /** A person still has to mark some of it. */
        WAITING,
        SCORED,
        EXCUSED
    }

    public RecordedScore {
        points = roundDown(points);
        outOf = roundDown(outOf);
    }

    /** A worksheet's total. An excused question is left out, and the others are scaled up to the full points. */
    public static RecordedScore sum(List<RecordedScore> questions) {
        BigDecimal outOf = add(questions, RecordedScore::outOf);
        List<RecordedScore> required = questions.stream()
                .filter(one -> one.state != ScoreState.EXCUSED)
                .toList();
        BigDecimal requiredOutOf = add(required, RecordedScore::outOf);
        if (required.isEmpty() || (requiredOutOf.signum() == 0 && outOf.signum() > 0)) {
            return new RecordedScore(ScoreState.EXCUSED, BigDecimal.ZERO, outOf);
        }
        ScoreState state = Stream.of(ScoreState.WAITING, ScoreState.SCORED)
                .filter(found -> required.stream().anyMatch(one -> one.state == found))
                .findFirst()
                .orElse(ScoreState.NO_WORK);
        return new RecordedScore(state, rescale(add(required, RecordedScore::points), requiredOutOf, outOf), outOf);
    }

    /** With an {@link Adjustment} by staff applied. */
    public RecordedScore adjusted(@Nullable BigDecimal override, boolean excused) {
        if (excused) {
            return new RecordedScore(ScoreState.EXCUSED, BigDecimal.ZERO, outOf);
        }
        return override == null ? this : new RecordedScore(ScoreState.SCORED, override, outOf);
    }

    /**
     * Turns a score from 0 to 1 into points. The score was rounded down, so two thirds of 6 points would be 3.9996.
     * Where that explains the gap to the next hundredth, the points are that hundredth. Only a score of 1 earns full
     * points.
     */
    public static BigDecimal pointsFor(BigDecimal score, BigDecimal worth) {
        BigDecimal points = score.multiply(worth);
        BigDecimal hundredth = points.setScale(2, RoundingMode.CEILING).min(worth);
        return hundredth.subtract(points).compareTo(worth.movePointLeft(Tally.SCALE)) < 0 ? hundredth : points;
    }

    /** The same share of another maximum. */
    public static BigDecimal rescale(BigDecimal points, BigDecimal from, BigDecimal to) {
        return from.signum() == 0 ? points : points.multiply(to).divide(from, Tally.SCALE, RoundingMode.FLOOR);
    }

    /** To the decimals that the database keeps. Rounding down means that only perfect work reaches full points. */
    public static BigDecimal roundDown(BigDecimal number) {
        return number.setScale(Tally.SCALE, RoundingMode.FLOOR);
    }

    private static BigDecimal add(List<RecordedScore> questions, Function<RecordedScore, BigDecimal> amount) {
        return questions.stream().map(amount).reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
