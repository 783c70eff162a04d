package org.tracesheet.gradebook;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonTypeName;
import com.fasterxml.jackson.annotation.JsonValue;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.tracesheet.attempt.report.ScoreReportRepository.ScoreRow;
import org.tracesheet.language.KebabCase;
import org.tracesheet.language.Text;
import org.tracesheet.view.html.Percent;

/** A student’s score for a question, a worksheet or the course. Only the state {@code SCORED} has points. */
@JsonTypeName("Cell")
public record Grade(
        GradeState state,
        @Nullable BigDecimal points,
        @JsonProperty("out-of") BigDecimal outOf,
        boolean overridden) {

    /** Sorting the gradebook by a column puts the states without points in this order. */
    public enum GradeState {
        NO_WORK,
        WAITING,
        SCORED,
        EXCUSED,
        /** A question of a pool, which this student did not get. */
        NOT_DRAWN;

        @JsonValue
        public String word() {
            return KebabCase.of(this);
        }
    }

    public Grade {
        points = points == null ? null : Points.plain(points);
        outOf = Points.plain(outOf);
    }

    public static Grade of(BigDecimal points, BigDecimal outOf) {
        return new Grade(GradeState.SCORED, points, outOf, false);
    }

    public static Grade unscored(GradeState reason, BigDecimal outOf) {
        return new Grade(reason, null, outOf, false);
    }

    static Grade from(ScoreRow row) {
        GradeState state = GradeState.valueOf(row.score().state().name());
        BigDecimal outOf = row.score().outOf();
        return state == GradeState.SCORED
                ? new Grade(state, row.score().points(), outOf, row.overridden())
                : unscored(state, outOf);
    }

    /**
     * Adds grades up. The sum waits while any of them does, since it would otherwise count unmarked work as 0. Work
     * that is excused or was not drawn is left out of the maximum.
     */
    public static Grade sum(List<Grade> grades) {
        BigDecimal outOf = grades.stream()
                .filter(grade -> !grade.excused() && grade.state != GradeState.NOT_DRAWN)
                .map(Grade::outOf)
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        if (grades.stream().anyMatch(Grade::waiting)) {
            return unscored(GradeState.WAITING, outOf);
        }
        return grades.stream()
                .filter(Grade::scored)
                .map(Grade::earned)
                .reduce(BigDecimal::add)
                .map(points -> of(points, outOf))
                .orElseGet(() -> unscored(GradeState.NO_WORK, outOf));
    }

    public boolean scored() {
        return points != null;
    }

    public boolean waiting() {
        return state == GradeState.WAITING;
    }

    public boolean excused() {
        return state == GradeState.EXCUSED;
    }

    /** Whether it has points and a maximum above 0, so that {@link #share} means something. */
    public boolean hasShare() {
        return scored() && outOf.signum() > 0;
    }

    /** The points, or 0 if there are none. */
    public BigDecimal earned() {
        return points == null ? BigDecimal.ZERO : points;
    }

    /** Points over maximum. Rounded down, so that only full marks give 1. */
    public BigDecimal share() {
        return hasShare() ? earned().divide(outOf, 12, RoundingMode.FLOOR) : BigDecimal.ZERO;
    }

    public String percent() {
        return Percent.of(share());
    }

    /** The points without their maximum, or the reason why there are none. */
    public Text brief() {
        return points == null
                ? Text.of("gradebook.state." + state.word())
                : Text.verbatim(Points.format(points, outOf));
    }

    /** The points with their maximum, or the reason why there are none. */
    public Text text() {
        return scored() ? Text.of("gradebook.points-of", brief(), outOf.toPlainString()) : brief();
    }

    /** The shortest form, for a cell of the gradebook. */
    public String cellText(Locale locale) {
        return switch (state) {
            case NO_WORK -> "–";
            case NOT_DRAWN -> "·";
            case WAITING, EXCUSED -> brief().in(locale);
            case SCORED -> Points.format(earned(), outOf) + (overridden ? "*" : "");
        };
    }

    /** The tooltip that explains a symbol in {@link #cellText}; null if it has no symbol. */
    public @Nullable String cellLabel(Locale locale) {
        if (overridden) {
            return Text.of("gradebook.overridden-to", brief()).in(locale);
        }
        return state == GradeState.NO_WORK || state == GradeState.NOT_DRAWN ? brief().in(locale) : null;
    }
}
