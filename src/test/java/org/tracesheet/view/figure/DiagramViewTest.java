package org.tracesheet.view.figure;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.tracesheet.algorithm.Word;
import org.tracesheet.exercise.Difficulty;
import org.tracesheet.exercise.Problem;
import org.tracesheet.exercise.Recipe;
import org.tracesheet.exercise.figure.Diagram;
import org.tracesheet.kind.Kinds;
import org.tracesheet.view.ProblemView;

class DiagramViewTest {

    @Test
    void noLabelTouchesAnotherLabelOrAnotherArcsLane() {
        Random random = new Random(5);
        Word alphabet = Word.of("abcd");
        Problem any = Recipe.of(Kinds.named("dfa-states"), Difficulty.EASY)
                .generate(0)
                .pose();
        for (int round = 0; round < 300; round++) {
            int states = 2 + random.nextInt(11);
            Diagram diagram = Diagram.of(states, Set.of(0), alphabet, (state, symbol) -> random.nextInt(states));
            List<DiagramView.Arrow> arrows = new DiagramView(diagram, ProblemView.of(any, Locale.ENGLISH)).arrows();
            for (DiagramView.Arrow arrow : arrows) {
                for (DiagramView.Arrow other : arrows) {
                    assertThat(other == arrow || !(box(arrow).intersects(box(other)) || crosses(other, box(arrow))))
                            .as("%s and %s", arrow, other)
                            .isTrue();
                }
            }
        }
    }

    private static Rectangle2D box(DiagramView.Arrow arrow) {
        double width = 9.0 * arrow.label().length();
        return new Rectangle2D.Double(arrow.labelX() - width / 2, arrow.labelY() - 7, width, 14);
    }

    /** Follows the straight stretches of an SVG path; a curve counts as its chord. */
    private static boolean crosses(DiagramView.Arrow arrow, Rectangle2D box) {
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
