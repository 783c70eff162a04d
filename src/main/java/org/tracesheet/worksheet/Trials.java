package org.tracesheet.worksheet;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.tracesheet.exercise.Recipe;
import org.tracesheet.language.BadInput;
import org.tracesheet.language.Text;

/** Tries the generators of one worksheet. Finding that a recipe cannot be met is slow, so few such are looked for. */
final class Trials {

    private static final int MOST_UNMET = 10;

    private final Map<Recipe, Text> unmet = new HashMap<>();

    Optional<Text> objectionTo(Question question) {
        Recipe recipe = question.recipe();
        if (unmet.size() < MOST_UNMET && !unmet.containsKey(recipe)) {
            try {
                recipe.check();
            } catch (BadInput reason) {
                unmet.put(recipe, reason.text());
            }
        }
        if (unmet.size() == MOST_UNMET || unmet.containsKey(recipe)) {
            return Optional.ofNullable(unmet.get(recipe));
        }
        try {
            // A kind may lack some of its parts for some givens.
            recipe.generate(0).pose().asking(question.ask());
            return Optional.empty();
        } catch (BadInput noSuchPart) {
            return Optional.of(noSuchPart.text());
        }
    }
}
