package org.tracesheet.view.figure;

import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tracesheet.exercise.figure.Diagram;
import org.tracesheet.language.Text;
import org.tracesheet.view.html.ViewContext;

/** A state diagram as a drawing that needs no script. */
public record DiagramView(Diagram diagram, DiagramLayout layout, ViewContext context) {

    private static final int WIDEST_TO_SHRINK = 470;

    public DiagramView(Diagram diagram, ViewContext context) {
        this(
                diagram,
                new DiagramLayout(
                        diagram.states(),
                        diagram.arcs().stream().map(ArcSpan::of).toList(),
                        false),
                context);
    }

    /** A small diagram shrinks to fit a phone; a long one scrolls, so that it stays legible. */
    public String css() {
        return layout.width() <= WIDEST_TO_SHRINK ? "diagram shrinks" : "diagram";
    }

    /** The arcs in words, for those who cannot see them. */
    public String description() {
        List<Text> arcs = diagram.arcs().stream()
                .map(arc -> Text.of("diagram.arc", arc.from(), label(arc), arc.to()))
                .toList();
        return context.plain(
                Text.of("diagram.description", diagram.states() - 1, new TreeSet<>(diagram.accepting()), arcs));
    }

    /** The label of each arc, by its spot. */
    public Map<String, String> labels() {
        return diagram.arcs().stream()
                .collect(Collectors.toMap(arc -> Diagram.arcSpot(arc.from(), arc.to()), this::label));
    }

    private String label(Diagram.LabelledArc arc) {
        return IntStream.range(0, arc.symbols().length())
                .mapToObj(i -> context.plain(arc.symbols().symbol(i)))
                .collect(Collectors.joining(","));
    }
}
