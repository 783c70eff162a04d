package org.tracesheet.view;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tracesheet.exercise.marking.Mark;
import org.tracesheet.exercise.marking.Part;
import org.tracesheet.exercise.marking.Step;
import org.tracesheet.exercise.marking.Verdict;
import org.tracesheet.language.Text;
import org.tracesheet.view.html.Fragment;
import org.tracesheet.view.html.Percent;

/** What every part has around its shape: a label, a score, and the feedback under it. */
public final class PartView {

    private final Part part;
    private final ProblemView sheet;
    private final Fragment shape;

    PartView(Part part, ProblemView sheet) {
        this.part = part;
        this.sheet = sheet;
        this.shape = Fragments.of(part, sheet);
    }

    public String name() {
        return part.name();
    }

    public String labelHtml() {
        return sheet.html(sheet.problem().label(part));
    }

    public Fragment shape() {
        return shape;
    }

    public @Nullable String score() {
        return sheet.marks()
                .filter(marks -> !marks.of(part).isWaiting())
                .map(marks -> marks.of(part).overall() == Mark.CARRIED
                                && marks.score(part).compareTo(BigDecimal.ONE) == 0
                        ? sheet.plain(Text.of("sheet.full-credit"))
                        : Percent.of(marks.score(part)))
                .orElse(null);
    }

    /** How much of the question this part is worth, where there are several. */
    public @Nullable String worth() {
        int total = sheet.problem().parts().stream().mapToInt(Part::weight).sum();
        return total == part.weight() ? null : sheet.plain(Text.of("sheet.worth", part.weight(), total));
    }

    public List<String> unreadableHtml() {
        return sheet.unreadable().isEmpty()
                ? List.of()
                : part.fields().stream()
                        .filter(sheet.unreadable()::containsKey)
                        .map(field -> sheet.html(at(
                                field, Objects.requireNonNull(sheet.unreadable().get(field)))))
                        .toList();
    }

    /** The likeliest mistake, then any that fit as well, then why the answer is not valid. */
    public List<String> adviceHtml() {
        List<Text> advice = new ArrayList<>();
        sheet.verdict(part).ifPresent(verdict -> {
            for (Verdict.Diagnosis diagnosis : verdict.diagnoses()) {
                Text said = sheet.problem()
                        .kind()
                        .say(
                                "mistake." + diagnosis.mistake(),
                                diagnosis.details().toArray());
                advice.add(advice.isEmpty() ? said : Text.of("sheet.or-else", said));
            }
            advice.addAll(verdict.remarks());
        });
        return advice.stream().map(sheet::html).toList();
    }

    public List<StepView> pointers() {
        List<StepView> views = new ArrayList<>();
        for (Step pointer : sheet.verdict(part).map(Verdict::pointers).orElse(List.of())) {
            views.add(headed(views.isEmpty() ? "sheet.first-slip" : "sheet.first-sign", pointer));
        }
        return views;
    }

    public @Nullable StepView hint() {
        return sheet.hint(part).map(step -> headed("sheet.hint", step)).orElse(null);
    }

    public String scoringHtml() {
        return sheet.marks().stream()
                .flatMap(marks -> marks.of(part).tally().explanation(marks.carryCredit()).stream())
                .map(sheet::html)
                .collect(Collectors.joining(" "));
    }

    private StepView headed(String key, Step step) {
        Text heading = Optional.ofNullable(step.fills())
                .flatMap(shape::place)
                .map(place -> Text.of(key + ".at", place))
                .orElse(Text.of(key));
        return StepView.of(step, sheet.plain(heading), sheet);
    }

    private Text at(String field, Text reason) {
        return shape.place(field)
                .map(place -> Text.of("sheet.at", place, reason))
                .orElse(reason);
    }
}
