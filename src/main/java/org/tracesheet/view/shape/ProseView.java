package org.tracesheet.view.shape;

import org.tracesheet.exercise.marking.RawAnswer;
import org.tracesheet.exercise.shape.Prose;
import org.tracesheet.view.ProblemView;
import org.tracesheet.view.html.Fragment;

/** Free text in a box. */
public record ProseView(String field, String label, String text, boolean readOnly, int longest) implements Fragment {

    public ProseView(Prose prose, ProblemView sheet) {
        this(
                prose.name(),
                sheet.label(prose),
                sheet.typed().get(prose.name()),
                sheet.isReadOnly(),
                RawAnswer.LONGEST_FIELD);
    }

    @Override
    public String template() {
        return "view/prose";
    }
}
