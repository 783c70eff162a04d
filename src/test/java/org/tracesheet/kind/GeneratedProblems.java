package org.tracesheet.kind;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tracesheet.exercise.Difficulty;
import org.tracesheet.exercise.Given;
import org.tracesheet.exercise.Recipe;

/**
 * Generated problems for the seeds 0, 1, 2, …. Generating is slow and givens are immutable, so all tests share them.
 */
public final class GeneratedProblems {

    private record Series(Recipe recipe, List<Given> givens) {}

    private static final Map<String, Series> SERIES = new HashMap<>();

    private GeneratedProblems() {}

    public static List<Given> givens(String kind, int count) {
        return givens(kind, Difficulty.NORMAL, count);
    }

    public static synchronized List<Given> givens(String kind, Difficulty difficulty, int count) {
        Series series = SERIES.computeIfAbsent(
                kind + " " + difficulty,
                key -> new Series(Recipe.of(Kinds.named(kind), difficulty), new ArrayList<>()));
        for (int seed = series.givens().size(); seed < count; seed++) {
            series.givens().add(series.recipe().generate(seed));
        }
        return List.copyOf(series.givens().subList(0, count));
    }
}
