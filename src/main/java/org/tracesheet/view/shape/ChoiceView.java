package org.tracesheet.view.shape;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tracesheet.exercise.marking.Mark;
import org.tracesheet.exercise.marking.Verdict;
import org.tracesheet.exercise.shape.Choice;
import org.tracesheet.view.ProblemView;
import org.tracesheet.view.html.Fragment;
import org.tracesheet.view.html.Html;

/** Options to pick one of, or to tick several of. Once marked, each chosen option shows its mark. */
public final class ChoiceView implements Fragment {

    /** One option, in the order shown. */
    public record ChoiceOption(
            String field,
            String value,
            String html,
            boolean chosen,
            String css,
            @Nullable String mark) {}

    private final Choice choice;
    private final ProblemView sheet;

    public ChoiceView(Choice choice, ProblemView sheet) {
        this.choice = choice;
        this.sheet = sheet;
    }

    @Override
    public String template() {
        return "view/choice";
    }

    public boolean isSeveral() {
        return choice.several();
    }

    public boolean isReadOnly() {
        return sheet.isReadOnly();
    }

    public List<ChoiceOption> options() {
        List<Integer> chosen = choice.chosen(sheet.typed());
        List<Mark> marks = sheet.verdict(choice)
                .map(Verdict::marks)
                .orElse(Collections.nCopies(choice.options().size(), Mark.BLANK));
        List<ChoiceOption> options = new ArrayList<>();
        for (int place = 0; place < choice.options().size(); place++) {
            Mark mark = marks.get(place);
            options.add(new ChoiceOption(
                    choice.field(place),
                    choice.value(place),
                    inline(Html.markdown(choice.options().get(place))),
                    chosen.contains(place),
                    mark == Mark.BLANK ? "line" : "line " + mark,
                    mark == Mark.BLANK ? null : sheet.nameOf(mark)));
        }
        return options;
    }

    /** A label may hold no paragraph, and an option is nearly always just one. */
    private static String inline(String html) {
        String text = html.strip();
        return text.lastIndexOf("<p>") == 0 && text.endsWith("</p>") ? text.substring(3, text.length() - 4) : text;
    }
}
