package org.tracesheet.worksheet;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.tracesheet.language.BadInput;

/** Reads the questions of one worksheet. One that sets no id gets the empty one. */
final class QuestionReader {

    static final Pattern ID = Pattern.compile("[A-Za-z0-9][A-Za-z0-9_.-]{0,%d}".formatted(Question.LONGEST_ID - 1));

    private final Faults faults;
    private final Set<String> ids = new HashSet<>();

    QuestionReader(Fields worksheet, CourseSettings course, boolean tryGenerators, Faults faults) {
        this.faults = faults;
    }

    Optional<Question> read(Node entry, BigDecimal usualPoints, int usualAttempts) {
        if (!(entry instanceof MappingNode mapping)) {
            return faults.read(entry, Values::text)
                    .map(kind -> new Question("", kind, usualPoints, List.of(), usualAttempts, ""));
        }
        Fields fields = new Fields(mapping, faults);
        String id = fields.get("id", this::id).orElse("");
        BigDecimal points = fields.get("points", Values::points).orElse(usualPoints);
        int attempts = fields.get("attempts", Values::attempts).orElse(usualAttempts);
        String prompt = fields.get("prompt", Values::markdown).orElse("");
        List<String> ask = fields.get(
                        "ask",
                        node -> Values.items(node).stream().map(Values::text).toList())
                .orElse(List.of());
        return fields.require("kind", Values::text).map(kind -> new Question(id, kind, points, ask, attempts, prompt));
    }

    private String id(Node node) {
        String id = Values.text(node);
        if (!ID.matcher(id).matches()) {
            throw new BadInput("worksheet.question.bad-id", Question.LONGEST_ID);
        }
        if (!ids.add(id)) {
            throw new BadInput("worksheet.question.repeated-id", id);
        }
        return id;
    }
}
