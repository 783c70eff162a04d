package org.tracesheet.exercise.shape;

import java.util.List;
import java.util.stream.Collectors;
import org.tracesheet.exercise.marking.EarlierWork;
import org.tracesheet.exercise.marking.Mark;
import org.tracesheet.exercise.marking.Part;
import org.tracesheet.exercise.marking.RawAnswer;
import org.tracesheet.exercise.marking.Step;
import org.tracesheet.exercise.marking.Tally;
import org.tracesheet.exercise.marking.Verdict;
import org.tracesheet.exercise.notation.Json;
import org.tracesheet.exercise.notation.Markdown;
import org.tracesheet.language.Text;
import tools.jackson.databind.JsonNode;

/** Free text, which a person marks against a rubric. */
public record Prose(String name, List<Criterion> rubric) implements Part {

    /** One thing that the marker looks for. The score is the share of the rubric's points that are met. */
    public record Criterion(String text, int points) {}

    /** There is no key, so this is what a good answer covers. */
    @Override
    public JsonNode key() {
        return Json.of(rubric.stream().map(Criterion::text).collect(Collectors.joining("\n")));
    }

    @Override
    public RawAnswer readJson(JsonNode answer) {
        return RawAnswer.of(name, Json.scalar(answer));
    }

    @Override
    public Verdict mark(RawAnswer typed, EarlierWork work) {
        return typed.get(name).isEmpty()
                ? Verdict.whole(Mark.BLANK)
                : Verdict.of(Tally.of(Tally.Formula.WAITING, 1, List.of()), List.of());
    }

    @Override
    public List<Step> steps() {
        return rubric.stream()
                .map(criterion -> Step.of(Text.of("step.criterion", new Markdown(criterion.text()))))
                .toList();
    }
}
