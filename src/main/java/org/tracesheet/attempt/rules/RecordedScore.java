package org.tracesheet.attempt.rules;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tracesheet.exercise.marking.Tally;

/**
 * A recorded score, for one question or for a whole worksheet.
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
        points = exact(points);
        outOf = exact(outOf);
    }

    /** An excused question is left out, and the others are scaled up to the worksheet's full points. */
    public static RecordedScore sum(List<RecordedScore> questions) {
        BigDecimal outOf = add(questions, RecordedScore::outOf);
        List<RecordedScore> owed = questions.stream()
                .filter(one -> one.state != ScoreState.EXCUSED)
                .toList();
        BigDecimal owedPoints = add(owed, RecordedScore::outOf);
        if (owed.isEmpty() || (owedPoints.signum() == 0 && outOf.signum() > 0)) {
            return new RecordedScore(ScoreState.EXCUSED, BigDecimal.ZERO, outOf);
        }
        BigDecimal earned = add(owed, RecordedScore::points);
        ScoreState scoreState = Stream.of(ScoreState.WAITING, ScoreState.SCORED)
                .filter(found -> owed.stream().anyMatch(one -> one.state == found))
                .findFirst()
                .orElse(ScoreState.NO_WORK);
        return new RecordedScore(scoreState, rescale(earned, owedPoints, outOf), outOf);
    }

    public RecordedScore adjusted(@Nullable BigDecimal override, boolean excused) {
        if (excused) {
            return new RecordedScore(ScoreState.EXCUSED, BigDecimal.ZERO, outOf);
        }
        return override == null ? this : new RecordedScore(ScoreState.SCORED, override, outOf);
    }

    /**
     * A score was rounded down, so two thirds of 6 points would come to 3.9996. Where that rounding can explain the gap
     * to the next hundredth, the points are that hundredth. Only a score of 1 reaches the full points.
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

    /** As the database keeps it. Rounding down means that only perfect work reaches full points. */
    public static BigDecimal exact(BigDecimal number) {
        return number.setScale(Tally.SCALE, RoundingMode.FLOOR);
    }

    private static BigDecimal add(List<RecordedScore> questions, Function<RecordedScore, BigDecimal> part) {
        return questions.stream().map(part).reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
