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

/**
 * How to generate a question's problems: the author fixes some givens, limits some, and leaves the rest to the kind.
 */
public final class Recipe {

    final Map<String, Object> fixedValues = new HashMap<>();
    final Map<String, WordRecipe> words = new HashMap<>();

    /** Sorted, because the order of drawing decides what a seed gives. */
    final Map<String, NumberRange> ranges = new TreeMap<>();

    private final Kind kind;
    private final Difficulty difficulty;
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
        List<BadGivensException.GivenFault> faults = BadGivensException.collect(kind.params(), givens, recipe::take);
        if (!faults.isEmpty()) {
            throw new BadGivensException(faults);
        }
        return recipe;
    }

    private void take(Param<?> param, JsonNode node) {
        if (param.open() instanceof Param.Open.AsWord limits && node.isObject()) {
            words.put(param.name(), WordRecipe.read(node, limits));
        } else if (param.open() instanceof Param.Open.AsRange limits && NumberRange.isSpan(node)) {
            ranges.put(param.name(), NumberRange.read(node, limits.least(), limits.most()));
        } else {
            fixedValues.put(param.name(), param.reader().apply(node));
        }
    }

    /** Throws {@code BadInputException} with the reason if the recipe cannot be met. Once it passes, no seed fails. */
    public void check() {
        generator();
    }

    public Given generate(long seed) {
        return generator().generate(seed);
    }

    /** A problem that exposes the named mistake, if the recipe allows one. */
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

    private ProblemGenerator generator() {
        ProblemGenerator known = generator;
        if (known == null) {
            known = new ProblemGenerator(this);
            generator = known;
        }
        return known;
    }
}
