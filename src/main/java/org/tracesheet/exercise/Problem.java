package org.tracesheet.exercise;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.tracesheet.exercise.figure.Figure;
import org.tracesheet.exercise.marking.EarlierWork;
import org.tracesheet.exercise.marking.ExposedMistake;
import org.tracesheet.exercise.marking.Part;
import org.tracesheet.exercise.marking.RawAnswer;
import org.tracesheet.exercise.marking.Step;
import org.tracesheet.exercise.marking.Verdict;
import org.tracesheet.exercise.notation.Json;
import org.tracesheet.language.BadInputException;
import org.tracesheet.language.Text;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * One student's instance of a question: what the page says and shows, and the parts to answer.
 *
 * @param statement its paragraphs
 * @param conventions the notes under the statement, each with a tiny example that is not the problem
 * @param solutionFigures figures that only the worked solution shows
 * @param allParts every part that the kind has for these givens
 * @param parts those that are asked
 * @param hardSteps how many of its steps take thought; the generator keeps this about equal for all students
 */
public record Problem(
        Kind kind,
        List<Text> statement,
        List<Text> conventions,
        List<Figure> figures,
        List<Figure> solutionFigures,
        List<Part> allParts,
        List<Part> parts,
        int hardSteps) {

    public static Problem of(Kind kind, Text statement, Part... parts) {
        return new Problem(
                kind, List.of(statement), List.of(), List.of(), List.of(), List.of(parts), List.of(parts), 0);
    }

    public Problem withParagraph(Text paragraph) {
        return new Problem(
                kind, plus(statement, paragraph), conventions, figures, solutionFigures, allParts, parts, hardSteps);
    }

    public Problem withConvention(Text convention) {
        return new Problem(
                kind, statement, plus(conventions, convention), figures, solutionFigures, allParts, parts, hardSteps);
    }

    public Problem withFigure(Figure figure) {
        return new Problem(
                kind, statement, conventions, plus(figures, figure), solutionFigures, allParts, parts, hardSteps);
    }

    public Problem withSolutionFigure(Figure figure) {
        return new Problem(
                kind, statement, conventions, figures, plus(solutionFigures, figure), allParts, parts, hardSteps);
    }

    public Problem withHardSteps(long count) {
        return new Problem(kind, statement, conventions, figures, solutionFigures, allParts, parts, (int) count);
    }

    /** The same problem with only these parts asked, in the kind's order; an empty list changes nothing. */
    public Problem asking(Collection<String> names) {
        names.forEach(this::part);
        List<Part> asked =
                allParts.stream().filter(part -> names.contains(part.name())).toList();
        return names.isEmpty()
                ? this
                : new Problem(kind, statement, conventions, figures, solutionFigures, allParts, asked, hardSteps);
    }

    public Part part(String name) {
        return allParts.stream()
                .filter(part -> part.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "answer.unknown-part",
                        Json.excerpt(name),
                        kind.name(),
                        allParts.stream().map(Part::name).toList()));
    }

    public Text label(Part part) {
        return kind.say("part." + part.name());
    }

    public ObjectNode key() {
        ObjectNode key = Json.NODES.objectNode();
        parts.forEach(part -> key.set(part.name(), part.key()));
        return key;
    }

    /** Turns a JSON answer, with an entry for each part, into what a student would have typed. */
    public RawAnswer readJson(JsonNode answer) {
        RawAnswer typed = RawAnswer.NOTHING;
        for (Map.Entry<String, JsonNode> entry : answer.properties()) {
            Part part = part(entry.getKey());
            try {
                typed = entry.getValue().isNull() ? typed : typed.with(part.readJson(entry.getValue()));
            } catch (BadInputException e) {
                throw new BadInputException("given.fault", part.name(), e.text());
            }
        }
        return typed;
    }

    /** The fields of a posted form that answer this problem. */
    public RawAnswer readForm(Map<String, String> form) {
        Map<String, String> fields = new HashMap<>();
        parts.forEach(part -> part.fields().forEach(field -> fields.put(field, form.getOrDefault(field, ""))));
        if (fields.values().stream().anyMatch(text -> text.length() > RawAnswer.MAX_FIELD_LENGTH)) {
            throw new BadInputException("answer.too-long", RawAnswer.MAX_FIELD_LENGTH);
        }
        return new RawAnswer(fields);
    }

    /** The fields that cannot be read, each with the reason. Point these out before spending an attempt. */
    public Map<String, Text> unreadable(RawAnswer typed) {
        Map<String, Text> reasons = new LinkedHashMap<>();
        parts.forEach(part -> reasons.putAll(part.unreadable(typed)));
        return reasons;
    }

    /** Marks an answer; a carried cell earns {@code carryCredit}, from 0 to 1, of what a correct one does. */
    public Marks mark(RawAnswer typed, BigDecimal carryCredit) {
        Map<String, Verdict> verdicts = new LinkedHashMap<>();
        EarlierWork work = new EarlierWork(typed, verdicts);
        parts.forEach(part -> verdicts.put(part.name(), part.mark(typed, work)));
        return new Marks(this, verdicts, carryCredit);
    }

    public Marks mark(RawAnswer typed) {
        return mark(typed, BigDecimal.ONE);
    }

    /** The parts whose steps make up the worked solution: one that another contains is worked along with it. */
    public List<Part> workedParts() {
        return parts.stream()
                .filter(part -> parts.stream().noneMatch(other -> other.contains(part)))
                .toList();
    }

    public List<Step> steps() {
        return workedParts().stream().flatMap(part -> part.steps().stream()).toList();
    }

    public List<ExposedMistake> exposedMistakes() {
        return parts.stream().flatMap(part -> part.exposedMistakes().stream()).toList();
    }

    private static <T> List<T> plus(List<T> items, T item) {
        return Stream.concat(items.stream(), Stream.of(item)).toList();
    }
}
