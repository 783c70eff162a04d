package org.tracesheet.view.shape;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tracesheet.exercise.marking.Mark;
import org.tracesheet.exercise.marking.RawAnswer;
import org.tracesheet.view.html.ViewContext;

/**
 * One field of an answer, as an input or as printed text.
 *
 * @param mark the name of its mark, if it has one
 * @param invalid whether its text cannot be read
 */
public record FieldView(
        String name,
        String text,
        String label,
        String css,
        @Nullable String mark,
        boolean invalid,
        boolean printed) {

    /** A field that the student fills in, with its mark and any highlight added to the classes {@code css}. */
    public static FieldView typed(String name, String label, String css, Optional<Mark> mark, ViewContext context) {
        return new FieldView(
                name,
                context.typed().get(name),
                label,
                context.css(mark.map(found -> (css + " " + found).strip()).orElse(css), name),
                mark.map(context::nameOf).orElse(null),
                context.unreadable().containsKey(name),
                context.readOnly());
    }

    /** A field that is filled in for the student. */
    static FieldView prefilled(String name, String label, String css, String text, ViewContext context) {
        return new FieldView(name, text, label, context.css((css + " given").strip(), name), null, false, true);
    }

    FieldView withText(String instead) {
        return new FieldView(name, instead, label, css, mark, invalid, printed);
    }

    /** What a screen reader says for an input in a table, where a mark is only drawn. */
    public String labelWithMark() {
        return mark == null ? label : label + ", " + mark;
    }

    public int maxLength() {
        return RawAnswer.MAX_FIELD_LENGTH;
    }
}
