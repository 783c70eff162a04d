package org.tracesheet.worksheet;

import java.math.BigDecimal;
import java.util.List;

/**
 * One question as its author set it.
 *
 * @param id unique in its worksheet, and what ties scores to the question from one version to the next
 * @param ask the names of the parts to ask; empty for those that the kind asks by itself
 * @param attempts may be {@link Rules#UNLIMITED}
 * @param prompt the author's Markdown; may be empty
 */
public record Question(String id, String kind, BigDecimal points, List<String> ask, int attempts, String prompt) {

    public static final int LONGEST_ID = 64;

    Question withId(String id) {
        return new Question(id, kind, points, ask, attempts, prompt);
    }
}
