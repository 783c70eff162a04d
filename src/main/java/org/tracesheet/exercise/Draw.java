package org.tracesheet.exercise;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.tracesheet.algorithm.Word;
import org.tracesheet.exercise.param.NumberRange;
import org.tracesheet.exercise.param.Param;
import org.tracesheet.exercise.param.WordRecipe;
import org.tracesheet.exercise.random.OffensiveWords;
import org.tracesheet.exercise.random.SeededRandom;
import org.tracesheet.exercise.random.WordMaker;

/** One try at generating a problem. The kind asks it for each given, and gets the author's value if there is one. */
public final class Draw {

    private final Recipe recipe;
    private final SeededRandom random;
    private final Map<String, Object> values;
    private boolean offensive;

    Draw(Recipe recipe, SeededRandom random) {
        this.recipe = recipe;
        this.random = random;
        this.values = new HashMap<>(recipe.fixedValues);
    }

    public SeededRandom random() {
        return random;
    }

    public Difficulty difficulty() {
        return recipe.difficulty();
    }

    public <T> T byDifficulty(T easy, T normal, T hard) {
        return switch (difficulty()) {
            case EASY -> easy;
            case NORMAL -> normal;
            case HARD -> hard;
        };
    }

    /** The value that the author fixed or that was drawn already, else the param's default. */
    public <T> Optional<T> find(Param<T> param) {
        return given().find(param);
    }

    /** The author's word, or one from {@code maker}. A recipe for it overrides {@code length} and {@code alphabet}. */
    public Word word(Param<Word> param, int length, Word alphabet, WordMaker maker) {
        return value(param, () -> {
            WordRecipe word = recipe.words.getOrDefault(param.name(), WordRecipe.ANY);
            int wanted = word.length() == null ? length : word.length().draw(random);
            return screened(maker.make(random, wanted, Objects.requireNonNullElse(word.alphabet(), alphabet)));
        });
    }

    /** The author's number, or one from the author's range, or else from this range. */
    public int number(Param<Integer> param, int least, int most) {
        NumberRange range = recipe.ranges.getOrDefault(param.name(), new NumberRange(least, most));
        return value(param, () -> range.draw(random));
    }

    /** The author's value, or else the one from {@code maker}. */
    @SuppressWarnings("unchecked") // A value is only ever stored by the param of its name.
    public <T> T value(Param<T> param, Supplier<T> maker) {
        T value = (T) values.get(param.name());
        if (value == null) {
            value = maker.get();
            values.put(param.name(), value);
        }
        return value;
    }

    /** One try at a problem of another kind, for a kind that is about other problems. */
    public Given nested(Recipe other) {
        Draw inner = new Draw(other, random);
        other.kind().draw(inner);
        offensive |= inner.offensive;
        return inner.finish();
    }

    /** Rejects this draw if the word, made outside {@link #word}, spells something offensive. */
    public Word screened(Word word) {
        offensive |= OffensiveWords.occurIn(word);
        return word;
    }

    boolean isOffensive() {
        return offensive;
    }

    /** The givens, after drawing each number that the author gave a range for but the kind never asked for. */
    Given finish() {
        recipe.ranges.forEach((name, range) -> values.computeIfAbsent(name, key -> range.draw(random)));
        return given();
    }

    private Given given() {
        return new Given(recipe.kind(), values);
    }
}
