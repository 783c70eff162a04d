package org.tracesheet.gradebook;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonValue;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.tracesheet.language.Kebab;
import org.tracesheet.language.Text;
import org.tracesheet.view.Percent;

/**
 * A student’s score for a question, a worksheet or the course, or the reason why there is none.
 *
 * @param points null unless it is scored
 */
record Cell(
        State state,
        @Nullable BigDecimal points,
        @JsonProperty("out-of") BigDecimal outOf,
        boolean overridden) {

    /** The columns that {@link #read} takes from {@code sitting t}. */
    static final String OF_SITTING = "t.state, t.points, t.out_of, t.override_points is not null";

    /** The columns that {@link #read} takes from {@code question_result r}. */
    static final String OF_QUESTION = "r.state, r.points, r.worth, r.override_points is not null";

    enum State {
        NO_WORK,
        WAITING,
        SCORED,
        EXCUSED,
        /** A question of a pool, which this student did not get. */
        NOT_DRAWN;

        @JsonValue
        public String word() {
            return Kebab.of(this);
        }
    }

    Cell {
        points = points == null ? null : Points.plain(points);
        outOf = Points.plain(outOf);
    }

    static Cell without(State reason, BigDecimal outOf) {
        return new Cell(reason, null, outOf, false);
    }

    /** From the first four columns of a row. */
    static Cell read(ResultSet row) throws SQLException {
        State state = State.valueOf(row.getString(1));
        return state == State.SCORED
                ? new Cell(state, row.getBigDecimal(2), row.getBigDecimal(3), row.getBoolean(4))
                : without(state, row.getBigDecimal(3));
    }

    /** It waits while any of them does, since a sum would count that work as 0. What is excused is not owed. */
    static Cell sum(List<Cell> cells) {
        BigDecimal outOf = cells.stream()
                .filter(cell -> cell.state != State.EXCUSED && cell.state != State.NOT_DRAWN)
                .map(Cell::outOf)
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        if (cells.stream().anyMatch(cell -> cell.state == State.WAITING)) {
            return without(State.WAITING, outOf);
        }
        return cells.stream()
                .filter(Cell::scored)
                .map(Cell::earned)
                .reduce(BigDecimal::add)
                .map(points -> new Cell(State.SCORED, points, outOf, false))
                .orElseGet(() -> without(State.NO_WORK, outOf));
    }

    public boolean scored() {
        return points != null;
    }

    /** Whether it has a score that can be put as a share of something. */
    public boolean measurable() {
        return scored() && outOf.signum() > 0;
    }

    BigDecimal earned() {
        return points == null ? BigDecimal.ZERO : points;
    }

    /** Rounded down, so that only full marks give 1. */
    BigDecimal share() {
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
        return state == State.NO_WORK || state == State.NOT_DRAWN ? brief().in(locale) : null;
    }

    /** The points with their maximum. */
    public Text text() {
        return scored() ? Text.of("gradebook.points-of", brief(), outOf.toPlainString()) : brief();
    }
}
