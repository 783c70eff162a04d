package org.tracesheet.exercise.marking;

import java.util.List;
import java.util.Map;
import org.tracesheet.exercise.notation.Json;
import org.tracesheet.language.Text;
import tools.jackson.databind.JsonNode;

/** One thing that a problem asks for. Each implementation is a shape of answer, shared by all kinds. */
public interface Part {

    /** Its name in YAML and JSON. The kind's message {@code part.NAME} is its label. */
    String name();

    /** Its share of the problem's score, against the other parts asked. */
    default int weight() {
        return 1;
    }

    /** The form fields that a student fills in, in the order they are worked out. */
    default List<String> fields() {
        return List.of(name());
    }

    /** A right answer, as JSON. */
    JsonNode key();

    /**
     * Turns a JSON answer into what a student would have typed; throws {@code BadInputException} if it does not fit.
     */
    RawAnswer readJson(JsonNode answer);

    /** The fields that cannot be read, each with the reason. Marking takes such a field as blank. */
    default Map<String, Text> unreadable(RawAnswer typed) {
        return Map.of();
    }

    Verdict mark(RawAnswer typed, EarlierWork work);

    /** The worked solution. */
    List<Step> steps();

    /** Whether this part's fields and steps include all of another's. */
    default boolean contains(Part other) {
        return false;
    }

    /** The mistakes that lead to a wrong answer here, and so make the problem worth setting. */
    default List<ExposedMistake> exposedMistakes() {
        return List.of();
    }

    /** The names of the mistakes that marking looks for, whether or not this problem exposes them. */
    default List<String> knownMistakes() {
        return List.of();
    }

    /** Whether an answer was filled in without looking at the problem, so that nothing is carried from it. */
    default boolean isBlindFill(RawAnswer typed) {
        return false;
    }

    /** The marks of a verdict as JSON, in the shape of the answer. */
    default JsonNode marksJson(List<Mark> marks) {
        return Json.array(marks, Json::of);
    }

    /** The mark that a verdict gives to one of the {@link #fields()}. */
    default Mark markOf(String field, Verdict verdict) {
        return verdict.overall();
    }
}
