package org.tracesheet.view;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tracesheet.exercise.Marks;
import org.tracesheet.exercise.Problem;
import org.tracesheet.exercise.marking.Mark;
import org.tracesheet.exercise.marking.Part;
import org.tracesheet.exercise.marking.RawAnswer;
import org.tracesheet.exercise.marking.Step;
import org.tracesheet.exercise.marking.Verdict;
import org.tracesheet.language.Text;
import org.tracesheet.view.html.Fragment;
import org.tracesheet.view.html.Html;

/** A problem on the page, with whatever the student has typed and been told. Set it up, then hand it to a template. */
public final class ProblemView {

    private final Problem problem;
    private final Locale locale;
    private final Set<String> lit = new HashSet<>();
    private final Set<String> targets = new HashSet<>();
    private final Map<Mark, String> markNames = new EnumMap<>(Mark.class);
    private String prompt = "";
    private RawAnswer typed = RawAnswer.NOTHING;
    private Map<String, Text> unreadable = Map.of();
    private @Nullable Marks marks;
    private @Nullable Step hint;
    private @Nullable Part hintedPart;
    private boolean readOnly;

    private ProblemView(Problem problem, Locale locale) {
        this.problem = problem;
        this.locale = locale;
    }

    public static ProblemView of(Problem problem, Locale locale) {
        return new ProblemView(problem, locale);
    }

    /** Puts the author's own Markdown above the statement. */
    public ProblemView withPrompt(@Nullable String markdown) {
        prompt = markdown == null || markdown.isBlank() ? "" : Html.markdown(markdown);
        return this;
    }

    public ProblemView withAnswer(RawAnswer answer) {
        typed = answer;
        return this;
    }

    public ProblemView withUnreadable(Map<String, Text> unreadableFields) {
        unreadable = unreadableFields;
        return this;
    }

    /** Shows a mark on every cell, and feedback that gives part of the key away. */
    public ProblemView withMarks(Marks result) {
        marks = result;
        result.verdicts().values().forEach(verdict -> verdict.pointers().forEach(this::light));
        return this;
    }

    public ProblemView withHint(Part part, Step step) {
        hintedPart = part;
        hint = step;
        light(step);
        return this;
    }

    /** Prints the answer in place of inputs; with nothing typed, that is a sheet for paper. */
    public ProblemView readOnly() {
        readOnly = true;
        return this;
    }

    public String promptHtml() {
        return prompt;
    }

    public List<String> statementHtml() {
        return problem.statement().stream().map(this::html).toList();
    }

    public List<String> conventionsHtml() {
        return problem.conventions().stream().map(this::html).toList();
    }

    public List<Fragment> figures() {
        return problem.figures().stream()
                .map(figure -> Fragments.of(figure, this))
                .toList();
    }

    public List<PartView> parts() {
        return problem.parts().stream().map(part -> new PartView(part, this)).toList();
    }

    public boolean isMarked() {
        return marks != null && !marks.isWaiting();
    }

    public boolean isReadOnly() {
        return readOnly;
    }

    public Problem problem() {
        return problem;
    }

    Locale locale() {
        return locale;
    }

    public RawAnswer typed() {
        return typed;
    }

    public Map<String, Text> unreadable() {
        return unreadable;
    }

    public Optional<Marks> marks() {
        return Optional.ofNullable(marks);
    }

    public Optional<Verdict> verdict(Part part) {
        return marks().map(result -> result.of(part));
    }

    Optional<Step> hint(Part part) {
        return Optional.ofNullable(hint).filter(step -> part.equals(hintedPart));
    }

    /** The CSS class of something that a step can light. */
    public String glow(String spot) {
        return targets.contains(spot) ? "target" : lit.contains(spot) ? "lit" : "";
    }

    public String html(Text text) {
        return Html.of(text, locale);
    }

    public String plain(Object label) {
        return Html.plain(label, locale);
    }

    public String label(Part part) {
        return plain(problem.label(part));
    }

    public String nameOf(Mark mark) {
        return markNames.computeIfAbsent(mark, each -> plain(Text.of("mark." + each)));
    }

    private void light(Step step) {
        lit.addAll(step.highlights());
        if (step.fills() != null) {
            targets.add(step.fills());
        }
    }
}
