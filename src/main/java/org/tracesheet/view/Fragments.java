package org.tracesheet.view;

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
import org.tracesheet.view.html.Fragment;
import org.tracesheet.view.shape.AutomatonView;
import org.tracesheet.view.shape.BoxesView;
import org.tracesheet.view.shape.ChoiceView;
import org.tracesheet.view.shape.GridView;
import org.tracesheet.view.shape.LineView;
import org.tracesheet.view.shape.ProseView;
import org.tracesheet.view.shape.ShiftTableView;

/** Picks the view of each shape and each figure. */
final class Fragments {

    private Fragments() {}

    static Fragment of(Part part, ProblemView sheet) {
        if (part instanceof Grid grid) {
            return new GridView(grid, sheet);
        }
        if (part instanceof LinePart<?, ?> line) {
            return new LineView(line, sheet);
        }
        if (part instanceof Boxes<?> boxes) {
            return new BoxesView(boxes, sheet);
        }
        if (part instanceof Choice choice) {
            return new ChoiceView(choice, sheet);
        }
        if (part instanceof ShiftTablePart run) {
            return new ShiftTableView(run, sheet);
        }
        if (part instanceof Automaton automaton) {
            return new AutomatonView(automaton, sheet);
        }
        if (part instanceof Prose prose) {
            return new ProseView(prose, sheet);
        }
        throw new IllegalArgumentException("No view draws " + part.getClass());
    }

    static Fragment of(Figure figure, ProblemView sheet) {
        if (figure instanceof Strip strip) {
            return new StripView(strip, sheet.locale());
        }
        if (figure instanceof Diagram diagram) {
            return new DiagramView(diagram, sheet);
        }
        if (figure instanceof Forest forest) {
            return new ForestView(forest, sheet);
        }
        if (figure instanceof GridFigure shown) {
            return new GridView(shown, sheet);
        }
        throw new IllegalArgumentException("No view draws " + figure.getClass());
    }
}
