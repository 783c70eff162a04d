package org.tracesheet.view;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tracesheet.exercise.Mark;
import org.tracesheet.exercise.shape.BoxFields;
import org.tracesheet.exercise.shape.Boxes;

/** Labelled short boxes, or a row of options for each label. */
public final class BoxesView implements Fragment {

    /** One option of one box. */
    public record Option(String value, String label, boolean chosen) {}

    /** A box; a given one, and any on a read-only sheet, is printed. */
    public record Box(
            String field,
            String label,
            String text,
            String css,
            @Nullable String mark,
            boolean printed,
            boolean invalid,
            List<Option> options) {}

    private final Boxes<?> boxes;
    private final BoxFields<?> form;
    private final Sheet sheet;

    BoxesView(Boxes<?> boxes, Sheet sheet) {
        this.boxes = boxes;
        this.form = boxes.form();
        this.sheet = sheet;
    }

    @Override
    public String template() {
        return boxes.options().isEmpty() ? "view/boxes" : "view/picks";
    }

    @Override
    public Optional<String> place(String field) {
        return IntStream.range(0, form.labels().size())
                .filter(index -> form.field(index).equals(field))
                .mapToObj(index -> sheet.plain(form.labels().get(index)))
                .findFirst();
    }

    public List<Box> boxes() {
        return IntStream.range(0, form.labels().size()).mapToObj(this::box).toList();
    }

    /** Help is for someone who is to type, or to write on blank paper. */
    public @Nullable String helpHtml() {
        boolean open =
                !sheet.isReadOnly() || (sheet.typed().isBlank() && sheet.marks().isEmpty());
        return open ? sheet.html(form.notation().help()) : null;
    }

    private Box box(int index) {
        String field = form.field(index);
        boolean given = index < form.given();
        String text = given ? form.printed(index) : sheet.typed().get(field);
        Optional<Mark> mark =
                sheet.verdict(boxes).filter(verdict -> !given).map(verdict -> boxes.markOf(field, verdict));
        return new Box(
                field,
                sheet.plain(form.labels().get(index)),
                text,
                String.join(
                                " ",
                                "line",
                                given ? "given" : mark.map(Mark::toString).orElse(""),
                                sheet.glow(field))
                        .strip(),
                mark.map(sheet::nameOf).orElse(null),
                given || sheet.isReadOnly(),
                sheet.unreadable().containsKey(field),
                boxes.options().stream()
                        .map(option -> new Option(
                                option.value(),
                                sheet.plain(option.label()),
                                option.value().equalsIgnoreCase(text.strip())))
                        .toList());
    }
}
