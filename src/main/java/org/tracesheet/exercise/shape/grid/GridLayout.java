package org.tracesheet.exercise.shape.grid;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.tracesheet.exercise.marking.RawAnswer;
import org.tracesheet.exercise.notation.Json;
import org.tracesheet.language.BadInputException;
import tools.jackson.databind.JsonNode;

/**
 * A grid's size and headers, and how its cells are named in a form and arranged in JSON.
 *
 * @param flat whether it is a single row, which JSON writes as a plain list
 * @param prefilled which cells are filled in for the student, by row-major index
 */
public record GridLayout(
        String name,
        int rows,
        int columns,
        boolean flat,
        boolean byColumns,
        List<Axis> top,
        Axis side,
        IntPredicate prefilled) {

    public int size() {
        return rows * columns;
    }

    public boolean isPrefilled(int row, int column) {
        return prefilled.test(row * columns + column);
    }

    /** The form field of a cell, which is also the name by which a step highlights it. */
    public String field(int row, int column) {
        return flat ? name + "." + column : name + "." + row + "." + column;
    }

    public String rowSpot(int row) {
        return name + ".row." + row;
    }

    public String columnSpot(int column) {
        return name + ".column." + column;
    }

    /** The row-major index of the cell that has this field. */
    public int indexOf(String field) {
        int dot = field.lastIndexOf('.');
        int row = flat ? 0 : Integer.parseInt(field.substring(name.length() + 1, dot));
        return index(row, Integer.parseInt(field.substring(dot + 1)));
    }

    String field(int index) {
        return field(index / columns, index % columns);
    }

    /** The row-major indexes of the cells that are asked, in the order they are worked out. */
    IntStream asked() {
        return IntStream.range(0, size())
                .map(turn -> byColumns ? (turn % rows) * columns + turn / rows : turn)
                .filter(prefilled.negate());
    }

    int index(int row, int column) {
        return Objects.checkIndex(row, rows) * columns + Objects.checkIndex(column, columns);
    }

    boolean comesBefore(int first, int second) {
        boolean sameColumn = first % columns == second % columns;
        return (byColumns && !sameColumn) ? first % columns < second % columns : first < second;
    }

    /** Lays row-major values out as JSON. */
    JsonNode json(IntFunction<JsonNode> cell) {
        IntFunction<JsonNode> line = row -> Json.array(columns, column -> cell.apply(row * columns + column));
        return flat ? line.apply(0) : Json.array(rows, line);
    }

    RawAnswer readJson(JsonNode answer) {
        List<JsonNode> lines = flat ? List.of(answer) : answer.valueStream().toList();
        if (!answer.isArray() || lines.size() != rows) {
            throw wrongShape();
        }
        List<String> cells =
                lines.stream().flatMap(line -> cells(line).stream()).toList();
        return RawAnswer.of(IntStream.range(0, size()), this::field, cells::get);
    }

    private List<String> cells(JsonNode line) {
        if (line.isNull()) {
            return Collections.nCopies(columns, "");
        }
        if (!line.isArray() || line.size() != columns) {
            throw wrongShape();
        }
        return line.valueStream().map(Json::scalar).toList();
    }

    private BadInputException wrongShape() {
        return flat
                ? new BadInputException("answer.row-shape", columns)
                : new BadInputException("answer.matrix-shape", rows, columns);
    }
}
