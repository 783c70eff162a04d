package org.tracesheet.exercise;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.tracesheet.exercise.param.BadGivensException;
import org.tracesheet.exercise.param.NumberRange;
import org.tracesheet.exercise.param.Param;
import org.tracesheet.exercise.param.WordRecipe;
import tools.jackson.databind.JsonNode;

/** What an author says about a question's givens: some fixed, some shaped, the rest left to the kind. */
public final class Recipe {

    private final Kind kind;
    private final Difficulty difficulty;
    private final Map<String, Object> fixed = new HashMap<>();
    private final Map<String, WordRecipe> shapes = new HashMap<>();
    private final Map<String, NumberRange> ranges = new TreeMap<>();
    private volatile @Nullable ProblemGenerator generator;

    private Recipe(Kind kind, Difficulty difficulty) {
        this.kind = kind;
        this.difficulty = difficulty;
    }

    /** Leaves everything to the kind. */
    public static Recipe of(Kind kind, Difficulty difficulty) {
        return new Recipe(kind, difficulty);
    }

    /** Reads values and recipes; throws {@link BadGivensException} with every one that is wrong. */
    public static Recipe read(Kind kind, JsonNode givens, Difficulty difficulty) {
        Recipe recipe = new Recipe(kind, difficulty);
        List<BadGivensException.GivenFault> faults = BadGivensException.collect(kind, givens, recipe::take);
        if (!faults.isEmpty()) {
            throw new BadGivensException(faults);
        }
        return recipe;
    }

    private void take(Param<?> param, JsonNode node) {
        if (param.open() instanceof Param.Open.AsWord limits && node.isObject()) {
            shapes.put(param.name(), WordRecipe.read(node, limits));
        } else if (param.open() instanceof Param.Open.AsRange limits && NumberRange.isSpan(node)) {
            ranges.put(param.name(), NumberRange.read(node, limits.least(), limits.most()));
        } else {
            fixed.put(param.name(), param.reader().apply(node));
        }
    }

    /** Throws {@link BadInput} with the reason if the recipe cannot be met. Once it passes, no seed fails. */
    public void check() {
        generator();
    }

    public Given generate(long seed) {
        return generator().generate(seed);
    }

    /** A problem that shows up the named mistake, if the recipe has any. */
    public Given generateExposing(String mistake, long seed) {
        return generator().generateExposing(mistake, seed);
    }

    /** Whether every student gets the same problem. */
    public boolean isFixed() {
        return generator().isFixed();
    }

    public Kind kind() {
        return kind;
    }

    public Difficulty difficulty() {
        return difficulty;
    }

    Map<String, Object> fixed() {
        return fixed;
    }

    Map<String, WordRecipe> shapes() {
        return shapes;
    }

    Map<String, NumberRange> ranges() {
        return ranges;
    }

    private ProblemGenerator generator() {
        ProblemGenerator known = generator;
        if (known == null) {
            known = new ProblemGenerator(this);
            generator = known;
        }
        return known;
    }
}
