package org.tracesheet.exercise.automaton;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tracesheet.algorithm.Word;
import org.tracesheet.exercise.Json;
import org.tracesheet.exercise.Numerals;
import org.tracesheet.exercise.Typed;
import org.tracesheet.exercise.shape.Notations;
import org.tracesheet.exercise.shape.Spelling;
import org.tracesheet.language.BadInput;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;

/**
 * An automaton as JSON: a list of arcs such as {@code [2, "a", 1]}. An answer may also be a transition table, and
 * either may stand in an object as {@code arcs} or {@code table}, beside {@code accepting}.
 */
record ArcList(Automaton automaton) {

    private static final List<String> ENTRIES = List.of("arcs", "table", "accepting");

    JsonNode key() {
        Machine key = automaton.solved();
        ArrayNode arcs = Json.NODES.arrayNode();
        for (int state = 0; state < key.states(); state++) {
            for (int row = 0; row < automaton.alphabet().length(); row++) {
                if (key.at(row, state) != 0 && !automaton.isGiven(row, state)) {
                    arcs.addArray()
                            .add(state)
                            .add(automaton.alphabet().symbol(row).toString())
                            .add(key.at(row, state));
                }
            }
        }
        return arcs;
    }

    Typed type(JsonNode answer) {
        if (!answer.isObject()) {
            return isTable(answer) ? table(answer) : arcs(answer);
        }
        if (!ENTRIES.containsAll(answer.propertyNames()) || (answer.has("accepting") && !automaton.isOpen())) {
            throw wrongShape();
        }
        String accepting = Notations.NUMBERS.typist().apply(answer.path("accepting"));
        return (answer.has("table") ? table(answer.get("table")) : arcs(answer.path("arcs")))
                .with(Typed.of(automaton.acceptingField(), accepting));
    }

    /** An arc has its symbol, which is text, in the middle of three. */
    private boolean isTable(JsonNode answer) {
        return answer.size() == automaton.alphabet().length()
                && answer.valueStream()
                        .noneMatch(line -> line.size() == 3 && line.path(1).isString());
    }

    private Typed table(JsonNode rows) {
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
                boolean drawnAlready = automaton.isGiven(row, state)
                        && target.equals(String.valueOf(automaton.solved().at(row, state)));
                fields.put(automaton.field(row, state), drawnAlready ? "" : target);
            }
        }
        return new Typed(fields);
    }

    private Typed arcs(JsonNode arcs) {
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
                throw new BadInput("automaton.two-arcs", from, symbol);
            }
        }
        return new Typed(fields);
    }

    private int state(JsonNode node) {
        return Numerals.read(Json.scalar(node)).stream()
                .filter(automaton::isState)
                .findFirst()
                .orElseThrow(() -> new BadInput(automaton.notAState(Json.scalar(node))));
    }

    private Word symbol(JsonNode node) {
        Word alphabet = automaton.alphabet();
        Word symbol = new Spelling(alphabet).read(Json.scalar(node).replace(' ', '␣'));
        if (symbol.length() != 1 || alphabet.indexOf(symbol.at(0)) < 0) {
            throw new BadInput("automaton.not-a-symbol", Json.excerpt(node), alphabet);
        }
        return symbol;
    }

    private BadInput wrongShape() {
        return new BadInput("automaton.shape", automaton.alphabet().length(), automaton.capacity());
    }
}
