package org.tracesheet.view.shape;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.tracesheet.exercise.marking.Mark;
import org.tracesheet.exercise.marking.Verdict;
import org.tracesheet.exercise.shape.line.LinePart;
import org.tracesheet.view.html.ViewContext;

/** A part that is typed on one line. Once a list or set is marked, each of its items shows its own mark. */
public record LineView(LinePart<?, ?> line, ViewContext context) {

    public record MarkedItem(String text, Mark mark) {}

    public FieldView field() {
        String css = line.notation().lengthy() ? "line lengthy" : "line";
        return FieldView.typed(line.field(), context.label(line), css, context.markOf(line, line.field()), context);
    }

    public String helpHtml() {
        return context.html(line.notation().help());
    }

    /** Whether it is not right, but earns something. */
    public boolean isPartlyRight() {
        return context.verdict(line)
                .filter(verdict -> verdict.overall() == Mark.WRONG)
                .filter(verdict -> verdict.tally().score(BigDecimal.ONE).signum() > 0)
                .isPresent();
    }

    public List<MarkedItem> items() {
        List<String> items = line.items(context.typed());
        List<Mark> marks = context.verdict(line)
                .filter(verdict -> verdict.overall() != Mark.CORRECT)
                .map(Verdict::marks)
                .orElse(List.of());
        return IntStream.range(0, Math.min(items.size(), marks.size()))
                .mapToObj(i -> new MarkedItem(items.get(i), marks.get(i)))
                .toList();
    }
}
