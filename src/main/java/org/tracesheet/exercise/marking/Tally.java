package org.tracesheet.exercise.marking;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.tracesheet.language.Text;

/**
 * Scoring: the counts of a part's marks, the formulas that turn them into a score, and the sentences that explain it.
 * The shapes only count marks and choose a formula; no other class computes a problem's score.
 *
 * @param blindWrong for a table, how many wrong cells make its score 0; {@link CellMarker} finds it
 */
public record Tally(Formula formula, int asked, int correct, int carried, int wrong, int blindWrong) {

    /** Scores have this many decimals and are rounded down, so only a perfect answer reaches 1. */
    public static final int SCALE = 4;

    private static final BigDecimal ALMOST_ONE = BigDecimal.ONE.subtract(BigDecimal.ONE.movePointLeft(SCALE));

    /** How wrong marks count. */
    public enum Formula {
        /** The share of cells filled in, less the wrong cells over {@code blindWrong}. */
        TABLE,
        /** The share of the wanted items found, each wrong item cancelling a right one. */
        SET,
        /** As {@code SET}, for a list that counts as long as it is or as it should be, whichever is more. */
        SEQUENCE,
        /** The share that is right. */
        SHARE,
        /** Nothing: the answer was filled in without looking at the problem. */
        BLIND,
        /** Nothing yet: a person will mark it. */
        WAITING
    }

    public static Tally of(Formula formula, int asked, Collection<Mark> marks) {
        return counting(formula, asked, marks, asked);
    }

    /** Tallies a part that is right or wrong as a whole. */
    public static Tally whole(Mark mark) {
        return of(Formula.SHARE, 1, List.of(mark));
    }

    /** Tallies a table in which no blind fill gets fewer than {@code blindWrong} cells wrong. */
    static Tally table(Collection<Mark> marks, int blindWrong) {
        return counting(Formula.TABLE, marks.size(), marks, blindWrong);
    }

    private static Tally counting(Formula formula, int asked, Collection<Mark> marks, int blindWrong) {
        int correct = Collections.frequency(marks, Mark.CORRECT);
        int carried = Collections.frequency(marks, Mark.CARRIED);
        return new Tally(formula, asked, correct, carried, Collections.frequency(marks, Mark.WRONG), blindWrong);
    }

    /** The score of a whole problem. Only a perfect answer reaches 1, even where carried errors cost nothing. */
    public static BigDecimal weightedMean(List<Part> parts, Function<Part, BigDecimal> scoreOf, boolean perfect) {
        BigDecimal earned = parts.stream()
                .map(part -> scoreOf.apply(part).multiply(BigDecimal.valueOf(part.weight())))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        BigDecimal mean = share(earned, parts.stream().mapToInt(Part::weight).sum());
        return perfect ? mean : mean.min(ALMOST_ONE);
    }

    public BigDecimal score(BigDecimal carryCredit) {
        BigDecimal earned = carryCredit.multiply(BigDecimal.valueOf(carried)).add(BigDecimal.valueOf(correct));
        return switch (formula) {
            case TABLE ->
                share(
                        earned.multiply(BigDecimal.valueOf(blindWrong))
                                .subtract(BigDecimal.valueOf((long) wrong * (asked - blindWrong))),
                        (long) asked * blindWrong);
            case SET, SEQUENCE -> share(earned.subtract(BigDecimal.valueOf(wrong)), asked);
            case SHARE -> share(earned, asked);
            case BLIND, WAITING -> BigDecimal.ZERO;
        };
    }

    /** How the score came about; nothing where the marks say it all. */
    public List<Text> explanation(BigDecimal carryCredit) {
        List<Text> sentences = new ArrayList<>();
        int filled = correct + carried + wrong;
        if (formula == Formula.BLIND || formula == Formula.WAITING) {
            return List.of(Text.of(formula == Formula.BLIND ? "score.blind" : "score.waiting"));
        }
        if (filled == 0 || (correct == asked && wrong == 0)) {
            return sentences;
        }
        if (formula == Formula.TABLE) {
            sentences.add(filled == asked ? Text.of("score.all-filled") : Text.of("score.filled", filled, asked));
            if (wrong > 0) {
                sentences.add(Text.of("score.wrong-cells", wrong, blindWrong));
            }
        } else if (formula == Formula.SET || formula == Formula.SEQUENCE) {
            sentences.add(Text.of(formula == Formula.SET ? "score.found" : "score.in-order", correct + carried, asked));
            if (wrong > 0) {
                sentences.add(Text.of("score.wrong-items", wrong));
            }
        } else if (asked > 1) {
            sentences.add(Text.of("score.share", correct + carried, asked));
        }
        if (carried > 0) {
            sentences.add(
                    carryCredit.compareTo(BigDecimal.ONE) == 0
                            ? Text.of("score.carried-free", carried)
                            : Text.of("score.carried-less", carried, carryCredit.movePointRight(2)));
        }
        return sentences;
    }

    private static BigDecimal share(BigDecimal earned, long outOf) {
        return earned.divide(BigDecimal.valueOf(outOf), SCALE, RoundingMode.FLOOR)
                .max(BigDecimal.ZERO)
                .min(BigDecimal.ONE)
                .stripTrailingZeros();
    }
}
