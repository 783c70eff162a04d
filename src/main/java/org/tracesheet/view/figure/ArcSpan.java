package org.tracesheet.view.figure;

import org.tracesheet.exercise.figure.Diagram;

/** What layout needs to know of an arc: its two states, and how many symbols label it. */
public record ArcSpan(int from, int to, int symbols) {

    public static ArcSpan of(Diagram.LabelledArc arc) {
        return new ArcSpan(arc.from(), arc.to(), arc.symbols().length());
    }

    boolean isLoop() {
        return from == to;
    }

    /** Whether it goes to the next state, and so is drawn on the line of states. */
    boolean isStraight() {
        return to == from + 1;
    }

    int left() {
        return Math.min(from, to);
    }

    int right() {
        return Math.max(from, to);
    }

    boolean overlaps(ArcSpan other) {
        return left() < other.right() && other.left() < right();
    }
}
