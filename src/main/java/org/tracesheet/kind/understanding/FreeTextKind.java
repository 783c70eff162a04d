package org.tracesheet.kind.understanding;

import java.util.List;
import org.tracesheet.exercise.Draw;
import org.tracesheet.exercise.Given;
import org.tracesheet.exercise.Kind;
import org.tracesheet.exercise.Problem;
import org.tracesheet.exercise.notation.Json;
import org.tracesheet.exercise.notation.Markdown;
import org.tracesheet.exercise.param.Param;
import org.tracesheet.exercise.param.Params;
import org.tracesheet.exercise.shape.Prose;
import org.tracesheet.language.BadInputException;
import org.tracesheet.language.Text;
import tools.jackson.databind.JsonNode;

/** Answer in one's own words, for the instructor to mark against a rubric. */
public final class FreeTextKind extends Kind {

    private static final int MAX_CRITERIA = 20;
    private static final Param<String> PROMPT = Params.prose("prompt");
    private static final String CRITERION_SCHEMA = """
            {"type":["string","object"],"required":["text"],"additionalProperties":false,
             "properties":{"text":{"type":"string"},"points":{"type":"integer","minimum":1,"maximum":100}}}""";
    private static final Param<List<Prose.Criterion>> RUBRIC = Params.listOf(
            Param.of("rubric", FreeTextKind::criterion, FreeTextKind::json, CRITERION_SCHEMA), MAX_CRITERIA);

    public FreeTextKind() {
        super("free-text", List.of(PROMPT, RUBRIC), List.of("text"));
    }

    /** With no prompt it sets a sample, for practice and the gallery. With no rubric there is one criterion in all. */
    @Override
    public void draw(Draw draw) {
        List<String> rubric =
                draw.find(PROMPT).isPresent() ? List.of("whole") : List.of("sample.first", "sample.second");
        draw.value(PROMPT, () -> say("sample").inEnglish());
        List<Prose.Criterion> criteria = rubric.stream()
                .map(key -> new Prose.Criterion(say(key).inEnglish(), 1))
                .toList();
        draw.value(RUBRIC, () -> criteria);
    }

    @Override
    public Problem pose(Given given) {
        return Problem.of(this, Text.verbatim(new Markdown(given.get(PROMPT))), new Prose("text", given.get(RUBRIC)));
    }

    private static JsonNode json(Prose.Criterion criterion) {
        return Json.NODES.objectNode().put("text", criterion.text()).put("points", criterion.points());
    }

    private static Prose.Criterion criterion(JsonNode node) {
        if (!node.isObject()) {
            return new Prose.Criterion(PROMPT.reader().apply(node), 1);
        }
        if (!node.has("text") || !List.of("text", "points").containsAll(node.propertyNames())) {
            throw new BadInputException("free-text.bad-criterion");
        }
        return new Prose.Criterion(
                PROMPT.reader().apply(node.get("text")),
                node.has("points") ? Params.number(node.get("points"), 1, 100) : 1);
    }
}
