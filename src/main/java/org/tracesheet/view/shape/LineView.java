package org.tracesheet.view.shape;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tracesheet.exercise.marking.Mark;
import org.tracesheet.exercise.marking.Verdict;
import org.tracesheet.exercise.shape.line.LinePart;
import org.tracesheet.language.Text;
import org.tracesheet.view.ProblemView;
import org.tracesheet.view.html.Fragment;

/** A part that is typed on one line. Once a set is marked, each of its items shows its own mark. */
public final class LineView implements Fragment {

    /** One item of a marked list. */
    public record MarkedItem(String text, String css, String mark) {}

    private final LinePart<?, ?> line;
    private final ProblemView sheet;

    public LineView(LinePart<?, ?> line, ProblemView sheet) {
        this.line = line;
        this.sheet = sheet;
    }

    @Override
    public String template() {
        return "view/line";
    }

    public String field() {
        return line.field();
    }

    public String text() {
        return sheet.typed().get(field());
    }

    public String label() {
        return sheet.label(line);
    }

    public String helpHtml() {
        return sheet.html(line.notation().help());
    }

    public boolean isReadOnly() {
        return sheet.isReadOnly();
    }

    /** Whether it needs its help: it is to be typed, or it is blank on paper. */
    public boolean isOpen() {
        return !isReadOnly() || (sheet.typed().isBlank() && sheet.marks().isEmpty());
    }

    public boolean isInvalid() {
        return sheet.unreadable().containsKey(field());
    }

    public String css() {
        String mark =
                sheet.verdict(line).map(verdict -> verdict.overall().toString()).orElse("");
        return String.join(" ", line.notation().lengthy() ? "line lengthy" : "line", mark, sheet.glow(field()))
                .strip();
    }

    public @Nullable String mark() {
        return sheet.verdict(line)
                .map(verdict -> verdict.overall() == Mark.WRONG
                                && verdict.tally().score(BigDecimal.ONE).signum() > 0
                        ? sheet.plain(Text.of("mark.partly"))
                        : sheet.nameOf(verdict.overall()))
                .orElse(null);
    }

    public List<MarkedItem> items() {
        List<String> items = line.items(sheet.typed());
        List<Mark> marks = sheet.verdict(line)
                .filter(verdict -> verdict.overall() != Mark.CORRECT)
                .map(Verdict::marks)
                .orElse(List.of());
        return IntStream.range(0, Math.min(items.size(), marks.size()))
                .mapToObj(i -> new MarkedItem(items.get(i), marks.get(i).toString(), sheet.nameOf(marks.get(i))))
                .toList();
    }
}
