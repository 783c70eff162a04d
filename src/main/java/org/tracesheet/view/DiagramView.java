package org.tracesheet.view;

import java.util.List;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tracesheet.exercise.figure.Diagram;
import org.tracesheet.language.Text;

/** A state diagram as SVG geometry. The line of states is at y = 0. */
public final class DiagramView implements Fragment {

    /** A circle. */
    public record State(int number, int x, boolean accepting, String spot, String css) {}

    /** An arrow with its label. */
    public record Arrow(String path, String head, String label, int labelX, int labelY, String spot, String css) {}

    private static final int RADIUS = 17;
    private static final int MARGIN = 42;
    private static final int LANE = 21;
    private static final int CORNER = 16;
    private static final int WIDEST_TO_SHRINK = 470;

    private final Diagram diagram;
    private final Sheet sheet;
    private final List<ArcLanes.Route> routes;
    private final int spacing;

    DiagramView(Diagram diagram, Sheet sheet) {
        this.diagram = diagram;
        this.sheet = sheet;
        this.routes = ArcLanes.route(diagram.arcs());
        this.spacing = 52
                + 12
                        * diagram.arcs().stream()
                                .mapToInt(arc -> 2 * arc.symbols().length() - 1)
                                .max()
                                .orElse(1);
    }

    @Override
    public String template() {
        return "view/diagram";
    }

    public int width() {
        return x(diagram.states() - 1) + RADIUS + 8;
    }

    public int height() {
        return reach(-1) + reach(1);
    }

    public String viewBox() {
        return "0 " + -reach(-1) + " " + width() + " " + height();
    }

    /** A small diagram shrinks to fit a phone; a long one scrolls, so that it stays legible. */
    public String css() {
        return width() <= WIDEST_TO_SHRINK ? "diagram shrinks" : "diagram";
    }

    public String captionHtml() {
        return sheet.html(diagram.caption());
    }

    /** The arcs in words, for those who cannot see them. */
    public String description() {
        return sheet.plain(Text.of(
                "diagram.description",
                diagram.states() - 1,
                new TreeSet<>(diagram.accepting()),
                diagram.arcs().stream()
                        .map(arc -> Text.of("diagram.arc", arc.from(), label(arc), arc.to()))
                        .toList()));
    }

    public List<State> states() {
        return IntStream.range(0, diagram.states())
                .mapToObj(state -> new State(
                        state,
                        x(state),
                        diagram.accepting().contains(state),
                        Diagram.stateSpot(state),
                        "state " + sheet.glow(Diagram.stateSpot(state))))
                .toList();
    }

    public List<Arrow> arrows() {
        return Stream.concat(
                        diagram.arcs().stream()
                                .filter(arc -> arc.to() == arc.from() + 1)
                                .map(this::straight),
                        routes.stream().map(route -> ArcLanes.isLoop(route.arc()) ? loop(route.arc()) : inLane(route)))
                .toList();
    }

    private Arrow straight(Diagram.Arc arc) {
        int tip = x(arc.to()) - RADIUS;
        String path = "M" + (x(arc.from()) + RADIUS) + " 0H" + (tip - 6);
        return arrow(arc, path, "M" + tip + " 0l-8 -4v8z", x(arc.from()) + spacing / 2 - 2, -12);
    }

    private Arrow loop(Diagram.Arc arc) {
        int x = x(arc.from());
        String path = "M" + (x - 8) + " -15C" + (x - 20) + " -48 " + (x + 18) + " -48 " + (x + 10) + " -22";
        return arrow(arc, path, "M" + (x + 8) + " -15l-2 -9l8 2z", x, -54);
    }

    private Arrow inLane(ArcLanes.Route route) {
        Diagram.Arc arc = route.arc();
        int way = Integer.signum(arc.to() - arc.from());
        // Arcs that skip ahead use ports of their own, so that no port is both entered and left.
        int port = way < 0 ? 5 : 12;
        int rim = route.side() * (way < 0 ? 16 : 12);
        int start = x(arc.from()) + way * port;
        int end = x(arc.to()) - way * port;
        int y = route.side() * laneY(route.lane());
        int bend = y - route.side() * CORNER;
        String path = "M" + start + " " + rim + "V" + bend + "Q" + start + " " + y + " " + (start + way * CORNER) + " "
                + y + "H" + (end - way * CORNER) + "Q" + end + " " + y + " " + end + " " + bend + "V"
                + (rim + route.side() * 6);
        String head = "M" + end + " " + rim + "l-4 " + route.side() * 8 + "h8z";
        return arrow(arc, path, head, x(arc.from()) + way * spacing / 2, y);
    }

    private Arrow arrow(Diagram.Arc arc, String path, String head, int labelX, int labelY) {
        String spot = Diagram.arcSpot(arc.from(), arc.to());
        return new Arrow(path, head, label(arc), labelX, labelY, spot, "arc " + sheet.glow(spot));
    }

    private String label(Diagram.Arc arc) {
        return IntStream.range(0, arc.symbols().length())
                .mapToObj(i -> sheet.plain(arc.symbols().symbol(i)))
                .collect(Collectors.joining(","));
    }

    private int x(int state) {
        return MARGIN + state * spacing;
    }

    private static int laneY(int lane) {
        return 22 + LANE * lane;
    }

    /** How far the drawing extends on one side of the line. */
    private int reach(int side) {
        return routes.stream()
                        .filter(route -> route.side() == side)
                        .mapToInt(route -> laneY(route.lane()))
                        .max()
                        .orElse(12)
                + 12;
    }
}
