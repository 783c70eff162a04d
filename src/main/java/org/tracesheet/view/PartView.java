package org.tracesheet.view;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tracesheet.exercise.Kind;
import org.tracesheet.exercise.Marks;
import org.tracesheet.exercise.marking.Mark;
import org.tracesheet.exercise.marking.Part;
import org.tracesheet.exercise.marking.Step;
import org.tracesheet.exercise.marking.Verdict;
import org.tracesheet.language.Text;
import org.tracesheet.view.html.Percent;
import org.tracesheet.view.html.ViewContext;

/** What every part has around its shape: a label, a score, and the feedback under it. */
public record PartView(Part part, Fragment shape, @Nullable Step hintedStep, ViewContext context) {

    static PartView of(Part part, @Nullable Step hint, ViewContext context) {
        return new PartView(part, Fragment.of(part, context), hint, context);
    }

    public String labelHtml() {
        return context.html(context.problem().label(part));
    }

    /** A part with carried errors is not right, so it never shows as 100%. */
    public @Nullable String score() {
        Marks marks = context.marks();
        if (marks == null || marks.of(part).isWaiting()) {
            return null;
        }
        return marks.of(part).overall() == Mark.CARRIED && marks.score(part).compareTo(BigDecimal.ONE) == 0
                ? context.plain(Text.of("sheet.full-credit"))
                : Percent.of(marks.score(part));
    }

    /** How much of the question this part is worth, where there are several. */
    public @Nullable String worth() {
        int total = context.problem().parts().stream().mapToInt(Part::weight).sum();
        return total == part.weight() ? null : context.plain(Text.of("sheet.worth", part.weight(), total));
    }

    public List<String> unreadableHtml() {
        // Listing a large table's fields is slow, and nearly always needless.
        List<String> fields = context.unreadable().isEmpty() ? List.of() : part.fields();
        return fields.stream()
                .filter(context.unreadable()::containsKey)
                .map(this::whyUnreadableHtml)
                .toList();
    }

    /** The likeliest mistake, then any that fit as well, then why the answer is not valid. */
    public List<String> adviceHtml() {
        List<Text> advice = new ArrayList<>();
        Kind kind = context.problem().kind();
        context.verdict(part).ifPresent(verdict -> {
            for (Verdict.Diagnosis diagnosis : verdict.diagnoses()) {
                Text said = kind.say(
                        "mistake." + diagnosis.mistake(), diagnosis.details().toArray());
                advice.add(advice.isEmpty() ? said : Text.of("sheet.or-else", said));
            }
            advice.addAll(verdict.remarks());
        });
        return advice.stream().map(context::html).toList();
    }

    public List<StepView> pointers() {
        List<StepView> views = new ArrayList<>();
        for (Step pointer : context.verdict(part).map(Verdict::pointers).orElse(List.of())) {
            views.add(headed(views.isEmpty() ? "sheet.first-slip" : "sheet.first-sign", pointer));
        }
        return views;
    }

    public @Nullable StepView hint() {
        return hintedStep == null ? null : headed("sheet.hint", hintedStep);
    }

    /** How the score came about. */
    public String scoringHtml() {
        return Stream.ofNullable(context.marks())
                .flatMap(marks -> marks.of(part).tally().explanation(marks.carryCredit()).stream())
                .map(context::html)
                .collect(Collectors.joining(" "));
    }

    private StepView headed(String key, Step step) {
        Text heading = shape.place(step.fills())
                .map(place -> Text.of(key + ".at", place))
                .orElse(Text.of(key));
        return new StepView(context.plain(heading), step, context);
    }

    private String whyUnreadableHtml(String field) {
        Text reason = Objects.requireNonNull(context.unreadable().get(field));
        return context.html(shape.place(field)
                .map(place -> Text.of("sheet.at", place, reason))
                .orElse(reason));
    }
}
