package org.tracesheet.exercise.shape;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tracesheet.exercise.marking.EarlierWork;
import org.tracesheet.exercise.marking.Mark;
import org.tracesheet.exercise.marking.Part;
import org.tracesheet.exercise.marking.RawAnswer;
import org.tracesheet.exercise.marking.Step;
import org.tracesheet.exercise.marking.Tally;
import org.tracesheet.exercise.marking.Verdict;
import org.tracesheet.exercise.notation.Json;
import org.tracesheet.exercise.notation.Markdown;
import org.tracesheet.language.BadInputException;
import org.tracesheet.language.Text;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * One of some options, or several. A form knows an option by its place on the page, which says nothing about the
 * author's order; JSON knows it by its text, which does not depend on the shuffle.
 *
 * @param options in the order shown, each in Markdown
 * @param correct the right options, in the author's order
 * @param several whether more than one may be ticked
 * @param reasons what the worked solution says before it gives the answer
 */
public record Choice(String name, List<String> options, List<String> correct, boolean several, List<Text> reasons)
        implements Part {

    /** The field that holds an option's {@link #value} when it is chosen. */
    public String field(int place) {
        return several ? name + "." + place : name;
    }

    public String value(int place) {
        return Integer.toString(place + 1);
    }

    /** The places of the chosen options. */
    public List<Integer> chosen(RawAnswer typed) {
        return IntStream.range(0, options.size())
                .filter(place -> typed.get(field(place)).strip().equals(value(place)))
                .boxed()
                .toList();
    }

    @Override
    public List<String> fields() {
        return IntStream.range(0, options.size())
                .mapToObj(this::field)
                .distinct()
                .toList();
    }

    @Override
    public JsonNode key() {
        return several ? Json.array(correct, Json::of) : Json.of(correct.get(0));
    }

    @Override
    public RawAnswer readJson(JsonNode answer) {
        List<String> texts = (answer.isArray() ? answer.valueStream() : Stream.of(answer))
                .map(node -> Json.scalar(node).strip())
                .filter(text -> !text.isEmpty())
                .distinct()
                .toList();
        if (!several && texts.size() > 1) {
            throw new BadInputException("answer.only-one");
        }
        Map<String, String> fields = new HashMap<>();
        for (String text : texts) {
            int place = options.indexOf(text);
            if (place < 0) {
                throw new BadInputException("answer.not-an-option", Json.excerpt(text));
            }
            fields.put(field(place), value(place));
        }
        return new RawAnswer(fields);
    }

    @Override
    public Map<String, Text> unreadable(RawAnswer typed) {
        List<String> readable = chosen(typed).stream().map(this::field).toList();
        return typed.unreadable(
                fields().stream().filter(field -> !readable.contains(field)).toList(),
                (field, text) -> Optional.of(Text.of("answer.not-an-option", Json.excerpt(text))));
    }

    /** The verdict has a mark for each place, which is blank unless that option was chosen. */
    @Override
    public Verdict mark(RawAnswer typed, EarlierWork work) {
        List<Integer> chosen = chosen(typed);
        List<Mark> marks = new ArrayList<>(Collections.nCopies(options.size(), Mark.BLANK));
        chosen.forEach(place -> marks.set(place, Mark.of(correct.contains(options.get(place)), false)));
        if (chosen.size() == options.size()) {
            List<Text> remarks = List.of(Text.of("score.everything-ticked"));
            return new Verdict(Tally.whole(Mark.WRONG), marks, List.of(), List.of(), remarks);
        }
        return Verdict.of(Tally.of(several ? Tally.Formula.SET : Tally.Formula.SHARE, correct.size(), marks), marks);
    }

    @Override
    public Mark markOf(String field, Verdict verdict) {
        return several ? verdict.marks().get(fields().indexOf(field)) : verdict.overall();
    }

    /** An entry for each chosen option, in an order that does not depend on the shuffle. */
    @Override
    public JsonNode marksJson(List<Mark> marks) {
        ObjectNode chosen = Json.NODES.objectNode();
        options.stream()
                .sorted()
                .filter(option -> marks.get(options.indexOf(option)) != Mark.BLANK)
                .forEach(option ->
                        chosen.put(option, marks.get(options.indexOf(option)).toString()));
        return chosen;
    }

    @Override
    public List<Step> steps() {
        List<Step> steps = new ArrayList<>(reasons.stream().map(Step::of).toList());
        for (int place = 0; place < options.size(); place++) {
            if (correct.contains(options.get(place))) {
                Text option = Text.of("step.right-option", new Markdown(options.get(place)));
                steps.add(Step.of(option).filling(field(place)));
            }
        }
        return steps;
    }
}
