package org.tracesheet.gradebook;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonTypeName;
import com.fasterxml.jackson.annotation.JsonValue;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.tracesheet.language.KebabCase;
import org.tracesheet.language.Text;
import org.tracesheet.view.html.Percent;

/**
 * A student’s score for a question, a worksheet or the course, or the reason why there is none.
 *
 * @param points null unless it is scored
 */
@JsonTypeName("Cell")
public record Grade(
        GradeState state,
        @Nullable BigDecimal points,
        @JsonProperty("out-of") BigDecimal outOf,
        boolean overridden) {

    /** The columns that {@link #read} takes from {@code sitting t}. */
    static final String OF_SITTING = "t.state, t.points, t.out_of, t.override_points is not null";

    /** The columns that {@link #read} takes from {@code question_result r}. */
    static final String OF_QUESTION = "r.state, r.points, r.worth, r.override_points is not null";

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

    static Grade without(GradeState reason, BigDecimal outOf) {
        return new Grade(reason, null, outOf, false);
    }

    /** From the first four columns of a row. */
    static Grade read(ResultSet row) throws SQLException {
        GradeState gradeState = GradeState.valueOf(row.getString(1));
        return gradeState == GradeState.SCORED
                ? new Grade(gradeState, row.getBigDecimal(2), row.getBigDecimal(3), row.getBoolean(4))
                : without(gradeState, row.getBigDecimal(3));
    }

    /** It waits while any of them does, since a sum would count that work as 0. What is excused is not owed. */
    public static Grade sum(List<Grade> cells) {
        BigDecimal outOf = cells.stream()
                .filter(grade -> grade.state != GradeState.EXCUSED && grade.state != GradeState.NOT_DRAWN)
                .map(Grade::outOf)
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        if (cells.stream().anyMatch(grade -> grade.state == GradeState.WAITING)) {
            return without(GradeState.WAITING, outOf);
        }
        return cells.stream()
                .filter(Grade::scored)
                .map(Grade::earned)
                .reduce(BigDecimal::add)
                .map(points -> new Grade(GradeState.SCORED, points, outOf, false))
                .orElseGet(() -> without(GradeState.NO_WORK, outOf));
    }

    public boolean scored() {
        return points != null;
    }

    /** Whether it has a score that can be put as a share of something. */
    public boolean measurable() {
        return scored() && outOf.signum() > 0;
    }

    public BigDecimal earned() {
        return points == null ? BigDecimal.ZERO : points;
    }

    /** Rounded down, so that only full marks give 1. */
    public BigDecimal share() {
        return measurable() ? earned().divide(outOf, 12, RoundingMode.FLOOR) : BigDecimal.ZERO;
    }

    public String percent() {
        return Percent.of(share());
    }

    /** The points alone. */
    public Text brief() {
        return points == null ? Text.of("gradebook.state." + state.word()) : Text.verbatim(Points.shown(points, outOf));
    }

    /** For a table, which has room for little. */
    public String sign(Locale locale) {
        return switch (state) {
            case NO_WORK -> "–";
            case NOT_DRAWN -> "·";
            case WAITING, EXCUSED -> brief().in(locale);
            case SCORED -> Points.shown(earned(), outOf) + (overridden ? "*" : "");
        };
    }

    /** The words for a {@link #sign} that does not speak for itself. */
    public @Nullable String meaning(Locale locale) {
        if (overridden) {
            return Text.of("gradebook.overridden-to", brief()).in(locale);
        }
        return state == GradeState.NO_WORK || state == GradeState.NOT_DRAWN ? brief().in(locale) : null;
    }

    /** The points with their maximum. */
    public Text text() {
        return scored() ? Text.of("gradebook.points-of", brief(), outOf.toPlainString()) : brief();
    }
}
