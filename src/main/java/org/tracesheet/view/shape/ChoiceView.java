package org.tracesheet.view.shape;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tracesheet.exercise.marking.Mark;
import org.tracesheet.exercise.shape.Choice;
import org.tracesheet.view.html.Html;
import org.tracesheet.view.html.ViewContext;

/** Options to pick one of, or to tick several of. Once marked, each chosen option shows its mark. */
public record ChoiceView(Choice part, ViewContext context) {

    /** One option; {@code mark} is null unless it is chosen and marked. */
    public record ChoiceOption(
            String field,
            String value,
            String html,
            boolean chosen,
            @Nullable Mark mark) {}

    /** In the order shown. */
    public List<ChoiceOption> options() {
        return IntStream.range(0, part.options().size()).mapToObj(this::option).toList();
    }

    private ChoiceOption option(int place) {
        boolean chosen = part.chosen(context.typed()).contains(place);
        Optional<Mark> mark =
                context.verdict(part).map(verdict -> verdict.marks().get(place));
        String html = inline(Html.markdown(part.options().get(place)));
        return new ChoiceOption(part.field(place), part.value(place), html, chosen, chosen ? mark.orElse(null) : null);
    }

    /** A label may hold no paragraph, and an option is nearly always just one. */
    private static String inline(String html) {
        String text = html.strip();
        return text.lastIndexOf("<p>") == 0 && text.endsWith("</p>") ? text.substring(3, text.length() - 4) : text;
    }
}
