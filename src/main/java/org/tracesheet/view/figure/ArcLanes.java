package org.tracesheet.view.figure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.tracesheet.exercise.figure.Diagram;

/**
 * Routes the arcs of a diagram whose states stand in a line. An arc that does not just advance runs in a lane above or
 * below the line. Arcs that share a stretch never share a lane, and lanes are only entered at states, so a label placed
 * on a lane between two states is crossed by nothing.
 */
final class ArcLanes {

    /** An arc's lane, counted from 1 outwards; {@code side} is −1 above the line and 1 below it. */
    record ArcRoute(Diagram.LabelledArc arc, int side, int lane) {}

    /** A loop and its label stand above their state, this many lanes high. */
    static final int LOOP_LANES = 2;

    private ArcLanes() {}

    static List<ArcRoute> route(List<Diagram.LabelledArc> arcs) {
        List<ArcRoute> routes = new ArrayList<>();
        arcs.stream()
                .filter(labelledArc -> labelledArc.to() != labelledArc.from() + 1)
                .sorted(Comparator.comparingInt(labelledArc -> right(labelledArc) - left(labelledArc)))
                .forEach(labelledArc -> routes.add(
                        isLoop(labelledArc) ? new ArcRoute(labelledArc, -1, LOOP_LANES) : best(labelledArc, routes)));
        return routes;
    }

    private static ArcRoute best(Diagram.LabelledArc labelledArc, List<ArcRoute> placed) {
        ArcRoute below = on(1, labelledArc, placed);
        ArcRoute above = on(-1, labelledArc, placed);
        boolean meetsALoop = placed.stream()
                .map(ArcRoute::arc)
                .anyMatch(other ->
                        isLoop(other) && (other.from() == labelledArc.from() || other.from() == labelledArc.to()));
        return meetsALoop || clutter(below, placed) <= clutter(above, placed) ? below : above;
    }

    private static ArcRoute on(int side, Diagram.LabelledArc labelledArc, List<ArcRoute> placed) {
        int taken = placed.stream()
                .filter(other -> other.side() == side
                        && left(labelledArc) < right(other.arc())
                        && left(other.arc()) < right(labelledArc))
                .mapToInt(ArcRoute::lane)
                .max()
                .orElse(0);
        return new ArcRoute(labelledArc, side, taken + 1);
    }

    private static long clutter(ArcRoute arcRoute, List<ArcRoute> placed) {
        long crossings = placed.stream()
                .filter(other -> other.side() == arcRoute.side())
                .filter(other -> straddles(arcRoute.arc(), other.arc()) || straddles(other.arc(), arcRoute.arc()))
                .count();
        return 10 * crossings + arcRoute.lane();
    }

    private static boolean straddles(Diagram.LabelledArc first, Diagram.LabelledArc second) {
        return left(first) < left(second) && left(second) < right(first) && right(first) < right(second);
    }

    static boolean isLoop(Diagram.LabelledArc labelledArc) {
        return labelledArc.from() == labelledArc.to();
    }

    static int left(Diagram.LabelledArc labelledArc) {
        return Math.min(labelledArc.from(), labelledArc.to());
    }

    static int right(Diagram.LabelledArc labelledArc) {
        return Math.max(labelledArc.from(), labelledArc.to());
    }
}
