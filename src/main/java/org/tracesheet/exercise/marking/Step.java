package org.tracesheet.exercise.marking;

import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tracesheet.exercise.figure.Figure;
import org.tracesheet.language.Text;

/**
 * One step of a worked solution, or one place that feedback points at.
 *
 * @param fills the field whose value this step finds, if it finds one
 * @param highlights the names of the spots on the page that it uses: fields, a grid's headers, states and arcs
 * @param figure what a teacher would draw beside it
 */
public record Step(
        Text text,
        @Nullable String fills,
        List<String> highlights,
        @Nullable Figure figure) {

    public static Step of(Text text) {
        return new Step(text, null, List.of(), null);
    }

    public Step filling(String field) {
        return new Step(text, field, highlights, figure);
    }

    public Step highlighting(Collection<String> spots) {
        return new Step(text, fills, List.copyOf(spots), figure);
    }

    public Step withFigure(Figure drawing) {
        return new Step(text, fills, highlights, drawing);
    }
}
