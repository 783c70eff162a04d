package org.tracesheet.view;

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
    record Route(Diagram.Arc arc, int side, int lane) {}

    /** A loop and its label stand above their state, this many lanes high. */
    static final int LOOP_LANES = 2;

    private ArcLanes() {}

    static List<Route> route(List<Diagram.Arc> arcs) {
        List<Route> routes = new ArrayList<>();
        arcs.stream()
                .filter(arc -> arc.to() != arc.from() + 1)
                .sorted(Comparator.comparingInt(arc -> right(arc) - left(arc)))
                .forEach(arc -> routes.add(isLoop(arc) ? new Route(arc, -1, LOOP_LANES) : best(arc, routes)));
        return routes;
    }

    private static Route best(Diagram.Arc arc, List<Route> placed) {
        Route below = on(1, arc, placed);
        Route above = on(-1, arc, placed);
        boolean meetsALoop = placed.stream()
                .map(Route::arc)
                .anyMatch(other -> isLoop(other) && (other.from() == arc.from() || other.from() == arc.to()));
        return meetsALoop || clutter(below, placed) <= clutter(above, placed) ? below : above;
    }

    private static Route on(int side, Diagram.Arc arc, List<Route> placed) {
        int taken = placed.stream()
                .filter(other ->
                        other.side() == side && left(arc) < right(other.arc()) && left(other.arc()) < right(arc))
                .mapToInt(Route::lane)
                .max()
                .orElse(0);
        return new Route(arc, side, taken + 1);
    }

    private static long clutter(Route route, List<Route> placed) {
        long crossings = placed.stream()
                .filter(other -> other.side() == route.side())
                .filter(other -> straddles(route.arc(), other.arc()) || straddles(other.arc(), route.arc()))
                .count();
        return 10 * crossings + route.lane();
    }

    private static boolean straddles(Diagram.Arc first, Diagram.Arc second) {
        return left(first) < left(second) && left(second) < right(first) && right(first) < right(second);
    }

    static boolean isLoop(Diagram.Arc arc) {
        return arc.from() == arc.to();
    }

    static int left(Diagram.Arc arc) {
        return Math.min(arc.from(), arc.to());
    }

    static int right(Diagram.Arc arc) {
        return Math.max(arc.from(), arc.to());
    }
}
