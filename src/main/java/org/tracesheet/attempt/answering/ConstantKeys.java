package org.tracesheet.attempt.answering;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.tracesheet.exercise.Problem;
import org.tracesheet.worksheet.question.Question;
import tools.jackson.databind.JsonNode;

/**
 * Finds the parts of a question whose key is the same for every seed: the table of a fixed pattern beside a random
 * text, or a choice that is only shuffled. Such a question cannot give a student a fresh problem.
 */
final class ConstantKeys {

    private static final int SEEDS_TRIED = 40;

    private final LoadingCache<Question, Map<String, JsonNode>> known =
            Caffeine.newBuilder().weakKeys().build(ConstantKeys::find);

    /** Whether any new problem of the question would repeat part of the old problem's key. */
    boolean wouldRepeatKey(Question question, Supplier<Problem> old) {
        Map<String, JsonNode> constant = known.get(question);
        return !constant.isEmpty()
                && old.get().parts().stream().anyMatch(part -> part.key().equals(constant.get(part.name())));
    }

    private static Map<String, JsonNode> find(Question question) {
        Map<String, JsonNode> constant = keys(question, 0);
        for (int seed = 1; seed < SEEDS_TRIED && !constant.isEmpty(); seed++) {
            constant.entrySet().retainAll(keys(question, seed).entrySet());
        }
        return constant;
    }

    private static Map<String, JsonNode> keys(Question question, long seed) {
        Problem problem = question.recipe().generate(seed).pose().asking(question.ask());
        Map<String, JsonNode> keys = new HashMap<>();
        problem.parts().forEach(part -> keys.put(part.name(), part.key()));
        return keys;
    }
}
