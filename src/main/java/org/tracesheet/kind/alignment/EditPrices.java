package org.tracesheet.kind.alignment;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.tracesheet.algorithm.EditCosts;
import org.tracesheet.algorithm.Word;
import org.tracesheet.exercise.notation.Json;
import org.tracesheet.exercise.param.Param;
import org.tracesheet.exercise.param.Params;
import org.tracesheet.language.BadInputException;
import org.tracesheet.language.Text;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * What one sort of edit costs, as an author writes it: {@code 2}, {@code none}, or <code>{a: 3, other: 1}</code>. For
 * replacing, a key may also be a pair of symbols, from and to.
 */
record EditPrices(int usual, Map<Word, Integer> special) {

    private static final int HIGHEST_PRICE = 99;
    private static final int MAX_SPECIAL = 100;
    private static final EditPrices ONE = new EditPrices(1, Map.of());

    static final Param<EditPrices> INSERT = param("insert", false);
    static final Param<EditPrices> ERASE = param("erase", false);
    static final Param<EditPrices> REPLACE = param("replace", true);

    private static Param<EditPrices> param(String name, boolean replacing) {
        String price = "{\"anyOf\":[{\"type\":\"integer\",\"minimum\":0,\"maximum\":" + HIGHEST_PRICE + "}"
                + (replacing ? ",{\"const\":\"none\"}]}" : "]}");
        String schema = "{\"anyOf\":[%1$s,{\"type\":\"object\",\"additionalProperties\":%1$s}]}".formatted(price);
        return Param.of(name, node -> read(node, replacing), EditPrices::json, schema)
                .orElse(ONE);
    }

    /** Combines the prices of the three sorts of edit, for the symbols of an alphabet. */
    static EditCosts costs(EditPrices insert, EditPrices erase, EditPrices replace, Word alphabet) {
        EditCosts costs = EditCosts.of(insert.usual, erase.usual, replace.usual);
        for (Map.Entry<Word, Integer> price : insert.special.entrySet()) {
            costs = costs.withInsert(price.getKey().at(0), price.getValue());
        }
        for (Map.Entry<Word, Integer> price : erase.special.entrySet()) {
            costs = costs.withErase(price.getKey().at(0), price.getValue());
        }
        // A symbol sorts before the pairs that start with it, so the price of a pair wins.
        for (Map.Entry<Word, Integer> price : new TreeMap<>(replace.special).entrySet()) {
            Word key = price.getKey();
            for (int to :
                    (key.length() == 2 ? key.suffix(1) : alphabet).symbols().toArray()) {
                costs = costs.withReplace(key.at(0), to, price.getValue());
            }
        }
        return costs;
    }

    Text inWords() {
        List<Text> prices = new ArrayList<>();
        new TreeMap<>(special).forEach((symbols, price) -> {
            String phrase = symbols.length() == 1 ? "prices.symbol" : "prices.pair";
            prices.add(Text.of(phrase, inWords(price), symbols.prefix(1), symbols.suffix(1)));
        });
        return prices.isEmpty() ? inWords(usual) : Text.of("prices.special", prices, inWords(usual));
    }

    private static Text inWords(int price) {
        return price == EditCosts.INFINITY ? Text.of("prices.none") : Text.of("prices.cost", price);
    }

    private static EditPrices read(JsonNode node, boolean replacing) {
        if (!node.isObject()) {
            return new EditPrices(price(node, replacing), Map.of());
        }
        if (node.size() > MAX_SPECIAL) {
            throw new BadInputException("given.list-size", node.size(), MAX_SPECIAL);
        }
        Map<Word, Integer> special = new HashMap<>();
        for (Map.Entry<String, JsonNode> entry : node.properties()) {
            Word symbols = Word.of(entry.getKey().replace('␣', ' '));
            if (entry.getKey().equals("other")) {
                continue;
            }
            if (symbols.isEmpty() || symbols.length() > (replacing ? 2 : 1)) {
                throw new BadInputException("prices.bad-key", Json.excerpt(entry.getKey()));
            }
            special.put(symbols, price(entry.getValue(), replacing));
        }
        return new EditPrices(node.has("other") ? price(node.get("other"), replacing) : 1, special);
    }

    private static int price(JsonNode node, boolean replacing) {
        return replacing && Json.scalar(node).equalsIgnoreCase("none")
                ? EditCosts.INFINITY
                : Params.number(node, 0, HIGHEST_PRICE);
    }

    private JsonNode json() {
        ObjectNode prices = Json.NODES.objectNode();
        new TreeMap<>(special).forEach((symbols, price) -> prices.set(symbols.toString(), json(price)));
        return special.isEmpty() ? json(usual) : prices.set("other", json(usual));
    }

    private static JsonNode json(int price) {
        return price == EditCosts.INFINITY ? Json.of("none") : Json.NODES.numberNode(price);
    }
}
