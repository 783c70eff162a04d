package org.tracesheet.view;

import org.tracesheet.exercise.Typed;
import org.tracesheet.exercise.shape.Prose;

/** Free text in a box. */
public record ProseView(String field, String label, String text, boolean readOnly, int longest) implements Fragment {

    ProseView(Prose prose, Sheet sheet) {
        this(
                prose.name(),
                sheet.label(prose),
                sheet.typed().get(prose.name()),
                sheet.isReadOnly(),
                Typed.LONGEST_FIELD);
    }

    @Override
    public String template() {
        return "view/prose";
    }
}
