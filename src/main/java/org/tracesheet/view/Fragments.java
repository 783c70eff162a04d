package org.tracesheet.view;

import org.tracesheet.exercise.Figure;
import org.tracesheet.exercise.Part;
import org.tracesheet.exercise.automaton.Automaton;
import org.tracesheet.exercise.figure.Diagram;
import org.tracesheet.exercise.figure.Forest;
import org.tracesheet.exercise.figure.ShownGrid;
import org.tracesheet.exercise.figure.Strip;
import org.tracesheet.exercise.shape.Boxes;
import org.tracesheet.exercise.shape.Choice;
import org.tracesheet.exercise.shape.Grid;
import org.tracesheet.exercise.shape.Line;
import org.tracesheet.exercise.shape.Prose;
import org.tracesheet.exercise.trace.RunPart;

/** Picks the view of each shape and each figure. */
final class Fragments {

    private Fragments() {}

    static Fragment of(Part part, Sheet sheet) {
        if (part instanceof Grid grid) {
            return new GridView(grid, sheet);
        }
        if (part instanceof Line<?, ?> line) {
            return new LineView(line, sheet);
        }
        if (part instanceof Boxes<?> boxes) {
            return new BoxesView(boxes, sheet);
        }
        if (part instanceof Choice choice) {
            return new ChoiceView(choice, sheet);
        }
        if (part instanceof RunPart run) {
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

    static Fragment of(Figure figure, Sheet sheet) {
        if (figure instanceof Strip strip) {
            return new StripView(strip, sheet.locale());
        }
        if (figure instanceof Diagram diagram) {
            return new DiagramView(diagram, sheet);
        }
        if (figure instanceof Forest forest) {
            return new ForestView(forest, sheet);
        }
        if (figure instanceof ShownGrid shown) {
            return new GridView(shown, sheet);
        }
        throw new IllegalArgumentException("No view draws " + figure.getClass());
    }
}
