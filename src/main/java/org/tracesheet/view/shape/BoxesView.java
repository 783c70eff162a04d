package org.tracesheet.view.shape;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tracesheet.exercise.marking.Mark;
import org.tracesheet.exercise.shape.BoxFields;
import org.tracesheet.exercise.shape.Boxes;
import org.tracesheet.view.ProblemView;
import org.tracesheet.view.html.Fragment;

/** Labelled short boxes, or a row of options for each label. */
public final class BoxesView implements Fragment {

    /** One option of one box. */
    public record RadioOption(String value, String label, boolean chosen) {}

    /** A box; a given one, and any on a read-only sheet, is printed. */
    public record LabelledBox(
            String field,
            String label,
            String text,
            String css,
            @Nullable String mark,
            boolean printed,
            boolean invalid,
            List<RadioOption> options) {}

    private final Boxes<?> boxes;
    private final BoxFields<?> form;
    private final ProblemView sheet;

    public BoxesView(Boxes<?> boxes, ProblemView sheet) {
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

    public List<LabelledBox> boxes() {
        return IntStream.range(0, form.labels().size()).mapToObj(this::box).toList();
    }

    /** Help is for someone who is to type, or to write on blank paper. */
    public @Nullable String helpHtml() {
        boolean open =
                !sheet.isReadOnly() || (sheet.typed().isBlank() && sheet.marks().isEmpty());
        return open ? sheet.html(form.notation().help()) : null;
    }

    private LabelledBox box(int index) {
        String field = form.field(index);
        boolean given = index < form.prefilled();
        String text = given ? form.printed(index) : sheet.typed().get(field);
        Optional<Mark> mark =
                sheet.verdict(boxes).filter(verdict -> !given).map(verdict -> boxes.markOf(field, verdict));
        return new LabelledBox(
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
                        .map(boxOption -> new RadioOption(
                                boxOption.value(),
                                sheet.plain(boxOption.label()),
                                boxOption.value().equalsIgnoreCase(text.strip())))
                        .toList());
    }
}
