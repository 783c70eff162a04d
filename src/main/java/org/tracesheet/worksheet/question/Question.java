package org.tracesheet.worksheet.question;

import java.math.BigDecimal;
import java.util.List;
import org.tracesheet.exercise.Recipe;

/**
 * One question as its author set it.
 *
 * @param id unique in its worksheet, and what ties scores to the question from one version to the next
 * @param hasExplicitId whether the author wrote its id; if not, it depends on the questions above
 * @param recipe with the conventions of the worksheet and the course already in it
 * @param ask the names of the parts to ask; empty for those that the kind asks by itself
 * @param attempts may be {@code WorksheetRules#UNLIMITED}
 * @param prompt the author's Markdown; may be empty
 */
public record Question(
        String id,
        boolean hasExplicitId,
        Recipe recipe,
        BigDecimal points,
        List<String> ask,
        int attempts,
        String prompt) {

    public static final int MAX_ID_LENGTH = 64;

    /** The name of its kind. */
    public String kind() {
        return recipe.kind().name();
    }

    public Question withId(String id) {
        return new Question(id, hasExplicitId, recipe, points, ask, attempts, prompt);
    }
}
