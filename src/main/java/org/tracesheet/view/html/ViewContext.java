package org.tracesheet.view.html;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tracesheet.exercise.Marks;
import org.tracesheet.exercise.Problem;
import org.tracesheet.exercise.marking.Mark;
import org.tracesheet.exercise.marking.Part;
import org.tracesheet.exercise.marking.RawAnswer;
import org.tracesheet.exercise.marking.Step;
import org.tracesheet.exercise.marking.Verdict;
import org.tracesheet.language.Text;

/**
 * What the view of a shape or a figure knows about the page that it is on.
 *
 * @param unreadable the fields that cannot be read, each with the reason
 * @param pointedAt the steps that feedback or a hint points at
 * @param readOnly whether the answer is printed in place of inputs
 * @param markNames a cache, since a table says the same few names in every cell
 */
public record ViewContext(
        Problem problem,
        Locale locale,
        RawAnswer typed,
        Map<String, Text> unreadable,
        @Nullable Marks marks,
        List<Step> pointedAt,
        boolean readOnly,
        Map<Mark, String> markNames) {

    /** The context of a figure that prints these values. */
    public ViewContext printing(RawAnswer values) {
        return new ViewContext(problem, locale, values, Map.of(), null, pointedAt, true, markNames);
    }

    public Optional<Verdict> verdict(Part part) {
        return Optional.ofNullable(marks).map(marked -> marked.of(part));
    }

    /** The mark of one of a part's fields, if the answer is marked. */
    public Optional<Mark> markOf(Part part, String field) {
        return verdict(part).map(verdict -> part.markOf(field, verdict));
    }

    /** Help with the notation is for someone who is to type, or to write on blank paper. */
    public boolean needsHelp() {
        return !readOnly || (typed.isBlank() && marks == null);
    }

    /** These CSS classes, with {@code target} if a step pointed at fills the spot, or {@code lit} if one uses it. */
    public String css(String classes, String spot) {
        if (pointedAt.stream().anyMatch(step -> spot.equals(step.fills()))) {
            return (classes + " target").strip();
        }
        return pointedAt.stream().anyMatch(step -> step.highlights().contains(spot))
                ? (classes + " lit").strip()
                : classes;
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
}
