package org.tracesheet.view.figure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Routes the arcs of a diagram whose states stand in a line. An arc that does not just advance runs in a lane above or
 * below the line. Arcs that share a stretch never share a lane, and lanes are only entered at states, so a label placed
 * on a lane between two states is crossed by nothing.
 */
final class ArcLanes {

    /** An arc's lane, counted from 1 outwards; {@code side} is −1 above the line, 1 below it and 0 on it. */
    record ArcRoute(ArcSpan arc, int side, int lane) {}

    /** A loop and its label stand above their state, this many lanes high. */
    static final int LOOP_LANES = 2;

    private ArcLanes() {}

    /** Shorter arcs are routed first, so that they get the inner lanes. */
    static List<ArcRoute> route(List<ArcSpan> arcs) {
        List<ArcRoute> routes = new ArrayList<>();
        arcs.stream().filter(ArcSpan::isStraight).forEach(arc -> routes.add(new ArcRoute(arc, 0, 0)));
        arcs.stream()
                .filter(arc -> !arc.isStraight())
                .sorted(Comparator.comparingInt(arc -> arc.right() - arc.left()))
                .forEach(arc -> routes.add(arc.isLoop() ? new ArcRoute(arc, -1, LOOP_LANES) : best(arc, routes)));
        return routes;
    }

    private static ArcRoute best(ArcSpan arc, List<ArcRoute> placed) {
        ArcRoute below = new ArcRoute(arc, 1, freeLane(arc, 1, placed));
        ArcRoute above = new ArcRoute(arc, -1, freeLane(arc, -1, placed));
        boolean meetsALoop = placed.stream()
                .map(ArcRoute::arc)
                .anyMatch(other -> other.isLoop() && (other.from() == arc.from() || other.from() == arc.to()));
        return meetsALoop || clutter(below, placed) <= clutter(above, placed) ? below : above;
    }

    private static int freeLane(ArcSpan arc, int side, List<ArcRoute> placed) {
        return 1 + overlapping(arc, side, placed).mapToInt(ArcRoute::lane).max().orElse(0);
    }

    /** An arc crosses each shorter one that it overlaps but does not enclose. */
    private static long clutter(ArcRoute route, List<ArcRoute> placed) {
        ArcSpan arc = route.arc();
        long crossings = overlapping(arc, route.side(), placed)
                .filter(other -> other.arc().left() < arc.left()
                        || arc.right() < other.arc().right())
                .count();
        return 10 * crossings + route.lane();
    }

    private static Stream<ArcRoute> overlapping(ArcSpan arc, int side, List<ArcRoute> placed) {
        return placed.stream().filter(other -> other.side() == side && arc.overlaps(other.arc()));
    }
}
