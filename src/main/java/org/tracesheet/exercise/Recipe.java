package org.tracesheet.exercise;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** What an author says about a question's givens: some fixed, some shaped, the rest left to the kind. */
public final class Recipe {

    private final Kind kind;
    private final Difficulty difficulty;
    private final Map<String, Object> fixed = new HashMap<>();
    private final Map<String, WordShape> shapes = new HashMap<>();
    private final Map<String, Range> ranges = new TreeMap<>();
    private volatile @Nullable Generator generator;

    private Recipe(Kind kind, Difficulty difficulty) {
        this.kind = kind;
        this.difficulty = difficulty;
    }

    /** Leaves everything to the kind. */
    public static Recipe of(Kind kind, Difficulty difficulty) {
        return new Recipe(kind, difficulty);
    }

    /** Reads values and recipes; throws {@link BadGivens} with every one that is wrong. */
    public static Recipe read(Kind kind, JsonNode givens, Difficulty difficulty) {
        Recipe recipe = new Recipe(kind, difficulty);
        List<BadGivens.Fault> faults = BadGivens.collect(kind, givens, recipe::take);
        if (!faults.isEmpty()) {
            throw new BadGivens(faults);
        }
        return recipe;
    }

    private void take(Param<?> param, JsonNode node) {
        if (param.open() instanceof Param.Open.AsWord limits && node.isObject()) {
            shapes.put(param.name(), WordShape.read(node, limits));
        } else if (param.open() instanceof Param.Open.AsRange limits && Range.isSpan(node)) {
            ranges.put(param.name(), Range.read(node, limits.least(), limits.most()));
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

    Map<String, WordShape> shapes() {
        return shapes;
    }

    Map<String, Range> ranges() {
        return ranges;
    }

    private Generator generator() {
        Generator known = generator;
        if (known == null) {
            known = new Generator(this);
            generator = known;
        }
        return known;
    }
}
