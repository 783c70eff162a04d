package org.tracesheet.kind;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tracesheet.exercise.Given;
import org.tracesheet.exercise.Marks;
import org.tracesheet.exercise.Problem;
import org.tracesheet.exercise.marking.Mark;
import org.tracesheet.exercise.marking.RawAnswer;
import org.tracesheet.exercise.notation.Json;
import org.tracesheet.language.Text;
import tools.jackson.databind.JsonNode;

/** A fixed problem, written in a test as JSON with single quotes and no outer braces. */
public record FixedProblem(Problem problem) {

    public static FixedProblem of(String kind, String givens, Object... values) {
        return new FixedProblem(
                Given.read(Kinds.named(kind), object(givens, values)).pose());
    }

    public static Problem pose(String kind, String givens) {
        return of(kind, "%s", givens).problem();
    }

    /** Marks the parts that the answer names, even if some of it is unreadable. */
    public static Marks mark(String kind, String givens, String answer) {
        JsonNode json = object("%s", answer);
        Problem problem = pose(kind, givens).asking(json.propertyNames());
        return problem.mark(problem.readJson(json));
    }

    /** A part's marks, as in {@code [correct,wrong]}. */
    public static String marksOf(Marks marks, String part) {
        return marks.json().at("/parts/" + part + "/marks").toString().replace("\"", "");
    }

    public static JsonNode object(String entries, Object... values) {
        return Json.parse("{" + entries.formatted(values).replace('\'', '"') + "}");
    }

    /** Every word over the alphabet with a length in the range. */
    public static List<String> words(String alphabet, int shortest, int longest) {
        List<String> words = new ArrayList<>(List.of(""));
        for (int i = 0; words.get(i).length() < longest; i++) {
            for (char symbol : alphabet.toCharArray()) {
                words.add(words.get(i) + symbol);
            }
        }
        return words.stream().filter(word -> word.length() >= shortest).toList();
    }

    /** A part's key, or the items of it, as text. */
    public List<String> key(String part) {
        JsonNode key = problem.part(part).key();
        return (key.isArray() ? key.valueStream() : Stream.of(key))
                .map(item -> item.isContainer() ? item.toString() : item.asString())
                .toList();
    }

    public List<Integer> numbers(String part) {
        return key(part).stream().map(Integer::valueOf).toList();
    }

    /** Marks the parts that the answer names. */
    public Marks grade(String answer, Object... values) {
        JsonNode json = object(answer, values);
        RawAnswer typed = problem.readJson(json);
        assertThat(problem.unreadable(typed)).isEmpty();
        return problem.asking(json.propertyNames()).mark(typed);
    }

    public boolean accepts(String answer, Object... values) {
        return grade(answer, values).isPerfect();
    }

    public List<String> marks(String part, String answer) {
        return grade(answer).of(problem.part(part)).marks().stream()
                .map(Mark::toString)
                .toList();
    }

    public String remarks(String answer) {
        return grade(answer).verdicts().values().stream()
                .flatMap(verdict -> verdict.remarks().stream())
                .map(Text::inEnglish)
                .collect(Collectors.joining(" "));
    }
}
