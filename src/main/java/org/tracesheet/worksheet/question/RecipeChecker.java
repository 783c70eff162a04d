package org.tracesheet.worksheet.question;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.tracesheet.exercise.Recipe;
import org.tracesheet.language.BadInputException;
import org.tracesheet.language.Text;

/**
 * Checks that each question of one worksheet can be generated. Finding that a recipe cannot be met is slow, so it gives
 * up after a few of those.
 */
public final class RecipeChecker {

    private static final int MAX_UNMET = 10;

    private final Map<Recipe, Text> unmet = new HashMap<>();

    public Optional<Text> objectionTo(Question question) {
        Recipe recipe = question.recipe();
        if (unmet.size() < MAX_UNMET && !unmet.containsKey(recipe)) {
            try {
                recipe.check();
            } catch (BadInputException reason) {
                unmet.put(recipe, reason.text());
            }
        }
        if (unmet.size() == MAX_UNMET || unmet.containsKey(recipe)) {
            return Optional.ofNullable(unmet.get(recipe));
        }
        try {
            // A kind may lack some of its parts for some givens.
            recipe.generate(0).pose().asking(question.ask());
            return Optional.empty();
        } catch (BadInputException noSuchPart) {
            return Optional.of(noSuchPart.text());
        }
    }
}
