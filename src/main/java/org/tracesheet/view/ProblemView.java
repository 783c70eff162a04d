package org.tracesheet.view;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tracesheet.exercise.Marks;
import org.tracesheet.exercise.Problem;
import org.tracesheet.exercise.marking.Mark;
import org.tracesheet.exercise.marking.Part;
import org.tracesheet.exercise.marking.RawAnswer;
import org.tracesheet.exercise.marking.Step;
import org.tracesheet.language.Text;
import org.tracesheet.view.html.Html;
import org.tracesheet.view.html.ViewContext;

/**
 * A problem on the page, with whatever the student has typed and been told. Set it up, then hand it to the fragment
 * {@code view/problem :: question}.
 */
public final class ProblemView {

    private final Problem problem;
    private final Locale locale;
    private final List<Step> pointedAt = new ArrayList<>();
    private final Map<Part, Step> hints = new HashMap<>();
    private String promptHtml = "";
    private RawAnswer typed = RawAnswer.NOTHING;
    private Map<String, Text> unreadable = Map.of();
    private @Nullable Marks marks;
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
        promptHtml = markdown == null || markdown.isBlank() ? "" : Html.markdown(markdown);
        return this;
    }

    public ProblemView withAnswer(RawAnswer answer) {
        typed = answer;
        return this;
    }

    public ProblemView withUnreadable(Map<String, Text> reasons) {
        unreadable = reasons;
        return this;
    }

    /** Shows a mark on every cell, and feedback that gives part of the key away. */
    public ProblemView withMarks(Marks result) {
        marks = result;
        result.verdicts().values().forEach(verdict -> pointedAt.addAll(verdict.pointers()));
        return this;
    }

    public ProblemView withHint(Part part, Step step) {
        hints.put(part, step);
        pointedAt.add(step);
        return this;
    }

    /** Prints the answer in place of inputs; with nothing typed, that is a problem for paper. */
    public ProblemView readOnly() {
        readOnly = true;
        return this;
    }

    public String promptHtml() {
        return promptHtml;
    }

    public List<String> statementHtml() {
        return problem.statement().stream().map(context()::html).toList();
    }

    public List<String> conventionsHtml() {
        return problem.conventions().stream().map(context()::html).toList();
    }

    public List<Fragment> figures() {
        return problem.figures().stream()
                .map(figure -> Fragment.of(figure, context()))
                .toList();
    }

    public List<PartView> parts() {
        return problem.parts().stream()
                .map(part -> PartView.of(part, hints.get(part), context()))
                .toList();
    }

    public boolean isMarked() {
        return marks != null && !marks.isWaiting();
    }

    ViewContext context() {
        return new ViewContext(
                problem, locale, typed, unreadable, marks, pointedAt, readOnly, new EnumMap<>(Mark.class));
    }
}
