package org.tracesheet.view;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tracesheet.exercise.figure.Diagram;
import org.tracesheet.exercise.figure.Figure;
import org.tracesheet.exercise.figure.Forest;
import org.tracesheet.exercise.figure.Strip;
import org.tracesheet.exercise.marking.Part;
import org.tracesheet.exercise.shape.Boxes;
import org.tracesheet.exercise.shape.Choice;
import org.tracesheet.exercise.shape.Prose;
import org.tracesheet.exercise.shape.automaton.Automaton;
import org.tracesheet.exercise.shape.grid.Grid;
import org.tracesheet.exercise.shape.grid.GridFigure;
import org.tracesheet.exercise.shape.line.LinePart;
import org.tracesheet.exercise.shape.trace.ShiftTablePart;
import org.tracesheet.view.figure.DiagramView;
import org.tracesheet.view.figure.ForestView;
import org.tracesheet.view.figure.StripView;
import org.tracesheet.view.html.ViewContext;
import org.tracesheet.view.shape.AutomatonView;
import org.tracesheet.view.shape.BoxesView;
import org.tracesheet.view.shape.ChoiceView;
import org.tracesheet.view.shape.FieldLocator;
import org.tracesheet.view.shape.FieldView;
import org.tracesheet.view.shape.GridView;
import org.tracesheet.view.shape.LineView;
import org.tracesheet.view.shape.ShiftTableView;

/** The template that draws a shape or a figure, with the view to hand to its fragment {@code show}. */
public record Fragment(String template, Object view) {

    static Fragment of(Part part, ViewContext context) {
        if (part instanceof Grid grid) {
            return new Fragment("view/grid", new GridView(grid, context.label(grid), false, context));
        }
        if (part instanceof LinePart<?, ?> line) {
            return new Fragment("view/line", new LineView(line, context));
        }
        if (part instanceof Boxes<?> boxes) {
            return new Fragment(boxes.options().isEmpty() ? "view/boxes" : "view/picks", new BoxesView(boxes, context));
        }
        if (part instanceof Choice choice) {
            return new Fragment("view/choice", new ChoiceView(choice, context));
        }
        if (part instanceof ShiftTablePart column) {
            return new Fragment("view/shift-table", new ShiftTableView(column, context));
        }
        if (part instanceof Automaton automaton) {
            return new Fragment("view/automaton", new AutomatonView(automaton, context));
        }
        if (part instanceof Prose) {
            return new Fragment(
                    "view/prose", FieldView.typed(part.name(), context.label(part), "", Optional.empty(), context));
        }
        throw new IllegalArgumentException("No view draws " + part.getClass());
    }

    static Fragment of(Figure figure, ViewContext context) {
        if (figure instanceof Strip strip) {
            return new Fragment("view/strip", new StripView(strip, context));
        }
        if (figure instanceof Diagram diagram) {
            return new Fragment("view/diagram", new DiagramView(diagram, context));
        }
        if (figure instanceof Forest forest) {
            return new Fragment("view/forest", new ForestView(forest, context));
        }
        if (figure instanceof GridFigure shown) {
            String caption = context.plain(shown.caption());
            return new Fragment(
                    "view/grid", new GridView(shown.grid(), caption, true, context.printing(shown.values())));
        }
        throw new IllegalArgumentException("No view draws " + figure.getClass());
    }

    /** Where a field is, in words, if the shape has several. */
    Optional<String> place(@Nullable String field) {
        return field != null && view instanceof FieldLocator fields ? fields.place(field) : Optional.empty();
    }
}
