package org.tracesheet.gradebook.insight;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tracesheet.gradebook.Grade;

/**
 * The distribution of a worksheet’s scores. The figures are shares of its points, and null if too few have a score.
 *
 * @param deviation the sample standard deviation
 * @param tenths the histogram: how many scores lie in each tenth, lowest first; the last holds full marks too
 */
@JsonTypeName("Spread")
record ScoreDistribution(
        int students,
        @Nullable BigDecimal mean,
        @Nullable BigDecimal median,
        @Nullable BigDecimal deviation,
        List<Integer> tenths) {

    private static final int TENTHS = 10;
    private static final int SCALE = 4;

    static ScoreDistribution of(List<Grade> totals) {
        List<BigDecimal> shares = totals.stream()
                .filter(Grade::hasShare)
                .map(Grade::share)
                .sorted()
                .toList();
        int count = shares.size();
        List<Integer> tenths = new ArrayList<>(Collections.nCopies(TENTHS, 0));
        for (BigDecimal share : shares) {
            int tenth =
                    share.movePointRight(1).min(BigDecimal.valueOf(TENTHS - 1)).intValue();
            tenths.set(tenth, tenths.get(tenth) + 1);
        }
        BigDecimal median = count == 0 ? null : mean(shares.subList((count - 1) / 2, count / 2 + 1));
        BigDecimal deviation = count < 2 ? null : rounded(Math.sqrt(comoment(shares, shares) / (count - 1)));
        return new ScoreDistribution(count, mean(shares), median, deviation, tenths);
    }

    /** Rounded down, as scores are. */
    static @Nullable BigDecimal mean(List<BigDecimal> shares) {
        return shares.stream()
                .reduce(BigDecimal::add)
                .map(sum -> sum.divide(BigDecimal.valueOf(shares.size()), SCALE, RoundingMode.FLOOR))
                .orElse(null);
    }

    /** Pearson’s r, or null if either list is all one value. */
    static @Nullable BigDecimal correlation(List<BigDecimal> xs, List<BigDecimal> ys) {
        if (Stream.of(xs, ys).anyMatch(list -> list.stream().distinct().count() < 2)) {
            return null;
        }
        return rounded(comoment(xs, ys) / Math.sqrt(comoment(xs, xs) * comoment(ys, ys)));
    }

    /** The height of a tenth’s bar, in percent of the tallest. */
    public int height(int tenth) {
        int tallest = Math.max(1, Collections.max(tenths));
        return (100 * tenths.get(tenth) + tallest - 1) / tallest;
    }

    /** The sum of the products of deviations from the two means. */
    private static double comoment(List<BigDecimal> xs, List<BigDecimal> ys) {
        double meanX = xs.stream().collect(Collectors.averagingDouble(BigDecimal::doubleValue));
        double meanY = ys.stream().collect(Collectors.averagingDouble(BigDecimal::doubleValue));
        return IntStream.range(0, xs.size())
                .mapToDouble(i -> (xs.get(i).doubleValue() - meanX) * (ys.get(i).doubleValue() - meanY))
                .sum();
    }

    private static BigDecimal rounded(double value) {
        return BigDecimal.valueOf(value).setScale(SCALE, RoundingMode.HALF_UP);
    }
}
