package org.tracesheet.view.shape;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tracesheet.exercise.shape.BoxFields;
import org.tracesheet.exercise.shape.Boxes;
import org.tracesheet.view.html.ViewContext;

/** Labelled short boxes, or a row of options for each label. */
public record BoxesView(Boxes<?> part, ViewContext context) implements FieldLocator {

    @Override
    public Optional<String> place(String field) {
        return boxes().stream()
                .filter(box -> box.name().equals(field))
                .map(FieldView::label)
                .findFirst();
    }

    public List<FieldView> boxes() {
        return IntStream.range(0, part.form().labels().size())
                .mapToObj(this::box)
                .toList();
    }

    public boolean isChosen(FieldView box, Boxes.BoxOption option) {
        return option.value().equalsIgnoreCase(box.text().strip());
    }

    public String helpHtml() {
        return context.html(part.form().notation().help());
    }

    private FieldView box(int index) {
        BoxFields<?> form = part.form();
        String name = form.field(index);
        String label = context.plain(form.labels().get(index));
        return index < form.prefilled()
                ? FieldView.prefilled(name, label, "line", form.printed(index), context)
                : FieldView.typed(name, label, "line", context.markOf(part, name), context);
    }
}
