package org.tracesheet.exercise.shape.automaton;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tracesheet.algorithm.Word;
import org.tracesheet.exercise.marking.RawAnswer;
import org.tracesheet.exercise.notation.Json;
import org.tracesheet.exercise.notation.Notations;
import org.tracesheet.exercise.notation.WordSyntax;
import org.tracesheet.language.BadInputException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;

/**
 * An automaton as JSON: a list of arcs such as {@code [2, "a", 1]}. An answer may also be a transition table, and
 * either may stand in an object as {@code arcs} or {@code table}, beside {@code accepting}.
 */
record AutomatonJson(Automaton automaton) {

    private static final List<String> ENTRIES = List.of("arcs", "table", "accepting");

    JsonNode key() {
        StateMachine key = automaton.solved();
        ArrayNode arcs = Json.NODES.arrayNode();
        for (int state = 0; state < key.states(); state++) {
            for (int row = 0; row < automaton.alphabet().length(); row++) {
                if (key.at(row, state) != 0 && !automaton.isPrefilled(row, state)) {
                    String symbol = automaton.alphabet().symbol(row).toString();
                    arcs.addArray().add(state).add(symbol).add(key.at(row, state));
                }
            }
        }
        return arcs;
    }

    RawAnswer read(JsonNode answer) {
        if (!answer.isObject()) {
            return isTable(answer) ? table(answer) : arcs(answer);
        }
        if (!ENTRIES.containsAll(answer.propertyNames()) || (answer.has("accepting") && !automaton.isOpen())) {
            throw wrongShape();
        }
        String accepting = Notations.NUMBERS.jsonReader().apply(answer.path("accepting"));
        return (answer.has("table") ? table(answer.get("table")) : arcs(answer.path("arcs")))
                .with(RawAnswer.of(automaton.acceptingField(), accepting));
    }

    /** Tells a table from a list of arcs, each of which has three items with a text in the middle. */
    private boolean isTable(JsonNode answer) {
        return answer.size() == automaton.alphabet().length()
                && answer.valueStream()
                        .noneMatch(line -> line.size() == 3 && line.path(1).isString());
    }

    private RawAnswer table(JsonNode rows) {
        if (!rows.isArray() || rows.size() != automaton.alphabet().length()) {
            throw wrongShape();
        }
        Map<String, String> fields = new HashMap<>();
        for (int row = 0; row < rows.size(); row++) {
            if (!rows.get(row).isArray() || rows.get(row).size() > automaton.capacity()) {
                throw wrongShape();
            }
            for (int state = 0; state < rows.get(row).size(); state++) {
                String target = Json.scalar(rows.get(row).get(state));
                boolean drawnAlready = automaton.isPrefilled(row, state)
                        && target.equals(String.valueOf(automaton.solved().at(row, state)));
                fields.put(automaton.field(row, state), drawnAlready ? "" : target);
            }
        }
        return new RawAnswer(fields);
    }

    private RawAnswer arcs(JsonNode arcs) {
        if (!arcs.isArray() || arcs.valueStream().anyMatch(arc -> !arc.isArray() || arc.size() != 3)) {
            throw wrongShape();
        }
        Map<String, String> fields = new HashMap<>();
        for (JsonNode arc : arcs) {
            int from = state(arc.get(0));
            Word symbol = symbol(arc.get(1));
            String to = String.valueOf(state(arc.get(2)));
            String before = fields.put(automaton.field(automaton.alphabet().indexOf(symbol.at(0)), from), to);
            if (before != null && !before.equals(to)) {
                throw new BadInputException("automaton.two-arcs", from, symbol);
            }
        }
        return new RawAnswer(fields);
    }

    private int state(JsonNode node) {
        String text = Json.scalar(node);
        return automaton.readState(text).orElseThrow(() -> new BadInputException(automaton.notAState(text)));
    }

    private Word symbol(JsonNode node) {
        Word alphabet = automaton.alphabet();
        Word symbol = new WordSyntax(alphabet).read(Json.scalar(node).replace(' ', '␣'));
        if (symbol.length() != 1 || alphabet.indexOf(symbol.at(0)) < 0) {
            throw new BadInputException("automaton.not-a-symbol", Json.excerpt(node), alphabet);
        }
        return symbol;
    }

    private BadInputException wrongShape() {
        return new BadInputException("automaton.shape", automaton.alphabet().length(), automaton.capacity());
    }
}
