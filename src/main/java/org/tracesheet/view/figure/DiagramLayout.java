package org.tracesheet.view.figure;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import java.util.stream.IntStream;
import org.tracesheet.exercise.figure.Diagram;
import org.tracesheet.view.figure.ArcLanes.ArcRoute;

/**
 * The SVG geometry of a state diagram, with the line of states at y = 0. The automaton editor gets it as JSON. There
 * it is more spacious, since states and symbols have to be pressed.
 */
public final class DiagramLayout {

    /** The line of an arc, its arrowhead, and the middle of its label. */
    public record Arrow(String spot, String path, String head, int labelX, int labelY) {}

    private static final int RADIUS = 17;

    private final int states;
    private final List<ArcRoute> routes;
    private final boolean editor;
    private final int spacing;

    public DiagramLayout(int states, List<ArcSpan> arcs, boolean editor) {
        this.states = states;
        this.routes = ArcLanes.route(arcs);
        this.editor = editor;
        // In the editor, a label off the line of states may be one symbol wider than the gap between two states.
        int widestLabel = routes.stream()
                .mapToInt(route -> route.arc().symbols() - (editor && route.side() != 0 ? 1 : 0))
                .reduce(1, Math::max);
        this.spacing = editor ? 50 + 20 * widestLabel : 40 + 24 * widestLabel;
    }

    @JsonProperty
    public int top() {
        return -reach(-1);
    }

    @JsonProperty
    public int width() {
        return x(states - 1) + RADIUS + (editor ? 11 : 8);
    }

    @JsonProperty
    public int height() {
        return reach(-1) + reach(1);
    }

    /** The x of each state. */
    @JsonProperty
    public List<Integer> centres() {
        return IntStream.range(0, states).mapToObj(this::x).toList();
    }

    @JsonProperty
    public List<Arrow> arrows() {
        return routes.stream().map(this::arrow).toList();
    }

    private Arrow arrow(ArcRoute route) {
        String spot = Diagram.arcSpot(route.arc().from(), route.arc().to());
        int from = x(route.arc().from());
        int to = x(route.arc().to());
        if (route.arc().isStraight()) {
            String path = "M%s 0H%s".formatted(from + RADIUS, to - RADIUS - 6);
            String head = "M%s 0l-8 -4v8z".formatted(to - RADIUS);
            return new Arrow(spot, path, head, (from + to) / 2 - 2, editor ? -14 : -12);
        }
        if (route.arc().isLoop()) {
            String path = "M%s -15C%s -48 %s -48 %s -22".formatted(from - 8, from - 20, from + 18, from + 10);
            return new Arrow(spot, path, "M%s -15l-2 -9l8 2z".formatted(from + 8), from, -54);
        }
        int side = route.side();
        int direction = Integer.signum(to - from);
        // Arcs that skip ahead meet a state at points of their own, so that no point is both entered and left.
        int offset = direction < 0 ? -5 : 12;
        int rim = side * (direction < 0 ? 16 : 12);
        int start = from + offset;
        int end = to - offset;
        int y = side * laneY(route.lane());
        int corner = editor ? 14 : 16;
        int bend = y - side * corner;
        String path = "M%s %sV%sQ%s %s %s %s".formatted(start, rim, bend, start, y, start + direction * corner, y)
                + "H%sQ%s %s %s %sV%s".formatted(end - direction * corner, end, y, end, bend, rim + side * 6);
        return new Arrow(
                spot, path, "M%s %sl-4 %sh8z".formatted(end, rim, side * 8), from + direction * spacing / 2, y);
    }

    private int x(int state) {
        return (editor ? 44 : 42) + state * spacing;
    }

    private int laneY(int lane) {
        return editor ? 20 + 25 * lane : 22 + 21 * lane;
    }

    /**
     * How far the drawing extends on one side. The editor keeps room for usual arcs, so that its states seldom move.
     */
    private int reach(int side) {
        int lanes = routes.stream()
                .filter(route -> route.side() == side)
                .mapToInt(ArcRoute::lane)
                .max()
                .orElse(0);
        return editor ? laneY(Math.max(ArcLanes.LOOP_LANES, lanes)) + 14 : lanes == 0 ? 24 : laneY(lanes) + 12;
    }
}
