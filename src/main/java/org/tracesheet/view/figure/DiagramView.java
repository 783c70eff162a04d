package org.tracesheet.view.figure;

import java.util.List;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tracesheet.exercise.figure.Diagram;
import org.tracesheet.language.Text;
import org.tracesheet.view.ProblemView;
import org.tracesheet.view.html.Fragment;

/** A state diagram as SVG geometry. The line of states is at y = 0. */
public final class DiagramView implements Fragment {

    /** A circle. */
    public record StateCircle(int number, int x, boolean accepting, String spot, String css) {}

    /** An arrow with its label. */
    public record Arrow(String path, String head, String label, int labelX, int labelY, String spot, String css) {}

    private static final int RADIUS = 17;
    private static final int MARGIN = 42;
    private static final int LANE = 21;
    private static final int CORNER = 16;
    private static final int WIDEST_TO_SHRINK = 470;

    private final Diagram diagram;
    private final ProblemView sheet;
    private final List<ArcLanes.ArcRoute> routes;
    private final int spacing;

    public DiagramView(Diagram diagram, ProblemView sheet) {
        this.diagram = diagram;
        this.sheet = sheet;
        this.routes = ArcLanes.route(diagram.arcs());
        this.spacing = 52
                + 12
                        * diagram.arcs().stream()
                                .mapToInt(
                                        labelledArc -> 2 * labelledArc.symbols().length() - 1)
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
                        .map(labelledArc ->
                                Text.of("diagram.arc", labelledArc.from(), label(labelledArc), labelledArc.to()))
                        .toList()));
    }

    public List<StateCircle> states() {
        return IntStream.range(0, diagram.states())
                .mapToObj(state -> new StateCircle(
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
                                .filter(labelledArc -> labelledArc.to() == labelledArc.from() + 1)
                                .map(this::straight),
                        routes.stream()
                                .map(arcRoute ->
                                        ArcLanes.isLoop(arcRoute.arc()) ? loop(arcRoute.arc()) : inLane(arcRoute)))
                .toList();
    }

    private Arrow straight(Diagram.LabelledArc labelledArc) {
        int tip = x(labelledArc.to()) - RADIUS;
        String path = "M" + (x(labelledArc.from()) + RADIUS) + " 0H" + (tip - 6);
        return arrow(labelledArc, path, "M" + tip + " 0l-8 -4v8z", x(labelledArc.from()) + spacing / 2 - 2, -12);
    }

    private Arrow loop(Diagram.LabelledArc labelledArc) {
        int x = x(labelledArc.from());
        String path = "M" + (x - 8) + " -15C" + (x - 20) + " -48 " + (x + 18) + " -48 " + (x + 10) + " -22";
        return arrow(labelledArc, path, "M" + (x + 8) + " -15l-2 -9l8 2z", x, -54);
    }

    private Arrow inLane(ArcLanes.ArcRoute arcRoute) {
        Diagram.LabelledArc labelledArc = arcRoute.arc();
        int way = Integer.signum(labelledArc.to() - labelledArc.from());
        // Arcs that skip ahead use ports of their own, so that no port is both entered and left.
        int port = way < 0 ? 5 : 12;
        int rim = arcRoute.side() * (way < 0 ? 16 : 12);
        int start = x(labelledArc.from()) + way * port;
        int end = x(labelledArc.to()) - way * port;
        int y = arcRoute.side() * laneY(arcRoute.lane());
        int bend = y - arcRoute.side() * CORNER;
        String path = "M" + start + " " + rim + "V" + bend + "Q" + start + " " + y + " " + (start + way * CORNER) + " "
                + y + "H" + (end - way * CORNER) + "Q" + end + " " + y + " " + end + " " + bend + "V"
                + (rim + arcRoute.side() * 6);
        String head = "M" + end + " " + rim + "l-4 " + arcRoute.side() * 8 + "h8z";
        return arrow(labelledArc, path, head, x(labelledArc.from()) + way * spacing / 2, y);
    }

    private Arrow arrow(Diagram.LabelledArc labelledArc, String path, String head, int labelX, int labelY) {
        String spot = Diagram.arcSpot(labelledArc.from(), labelledArc.to());
        return new Arrow(path, head, label(labelledArc), labelX, labelY, spot, "arc " + sheet.glow(spot));
    }

    private String label(Diagram.LabelledArc labelledArc) {
        return IntStream.range(0, labelledArc.symbols().length())
                .mapToObj(i -> sheet.plain(labelledArc.symbols().symbol(i)))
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
                        .filter(arcRoute -> arcRoute.side() == side)
                        .mapToInt(arcRoute -> laneY(arcRoute.lane()))
                        .max()
                        .orElse(12)
                + 12;
    }
}
