package org.tracesheet.view.figure;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.tracesheet.algorithm.Word;
import org.tracesheet.exercise.figure.Diagram;
import org.tracesheet.exercise.notation.Json;
import org.tracesheet.view.figure.DiagramLayout.Arrow;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class DiagramLayoutTest {

    @Test
    void noLabelTouchesAnotherLabelOrAnotherArcsLane() {
        Random random = new Random(5);
        for (int round = 0; round < 300; round++) {
            int states = 2 + random.nextInt(11);
            Diagram diagram = Diagram.of(states, Set.of(0), Word.of("abcd"), (state, symbol) -> random.nextInt(states));
            List<ArcSpan> arcs = diagram.arcs().stream().map(ArcSpan::of).toList();
            Map<String, Integer> symbols = arcs.stream()
                    .collect(Collectors.toMap(arc -> Diagram.arcSpot(arc.from(), arc.to()), ArcSpan::symbols));
            List<Arrow> arrows = new DiagramLayout(states, arcs, false).arrows();

            for (Arrow arrow : arrows) {
                Rectangle2D label = label(arrow, symbols);
                assertThat(arrows)
                        .as("the others that touch the label of %s", arrow)
                        .noneMatch(other ->
                                other != arrow && (label.intersects(label(other, symbols)) || crosses(other, label)));
            }
        }
    }

    @Test
    void theEditorIsSentAnArrowForEachArc() {
        DiagramLayout layout = new DiagramLayout(3, List.of(new ArcSpan(2, 1, 1), new ArcSpan(0, 1, 1)), true);

        assertThat(JsonMapper.shared().<JsonNode>valueToTree(layout)).isEqualTo(Json.parse("""
                {"top": -84, "width": 212, "height": 168, "centres": [44, 114, 184], "arrows": [
                  {"spot": "arc.0.1", "path": "M61 0H91", "head": "M97 0l-8 -4v8z", "labelX": 77, "labelY": -14},
                  {"spot": "arc.2.1", "path": "M179 16V31Q179 45 165 45H133Q119 45 119 31V22",
                   "head": "M119 16l-4 8h8z", "labelX": 149, "labelY": 45}]}"""));
    }

    /** Symbols are 9 wide, and have commas between them. */
    private static Rectangle2D label(Arrow arrow, Map<String, Integer> symbols) {
        double width = 9.0 * (2 * symbols.get(arrow.spot()) - 1);
        return new Rectangle2D.Double(arrow.labelX() - width / 2, arrow.labelY() - 7, width, 14);
    }

    /** Follows the straight stretches of an SVG path; a curve counts as its chord. */
    private static boolean crosses(Arrow arrow, Rectangle2D box) {
        int x = 0;
        int y = 0;
        for (String command : arrow.path().split("(?=[A-Z])")) {
            int[] numbers = Arrays.stream(command.substring(1).split(" "))
                    .mapToInt(Integer::parseInt)
                    .toArray();
            char letter = command.charAt(0);
            int nextX = letter == 'V' ? x : numbers[letter == 'H' ? 0 : numbers.length - 2];
            int nextY = letter == 'H' ? y : numbers[numbers.length - 1];
            if (letter != 'M' && box.intersectsLine(x, y, nextX, nextY)) {
                return true;
            }
            x = nextX;
            y = nextY;
        }
        return false;
    }
}
