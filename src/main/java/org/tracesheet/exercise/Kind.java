package org.tracesheet.exercise;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.tracesheet.exercise.marking.Step;
import org.tracesheet.exercise.param.Param;
import org.tracesheet.language.Messages;
import org.tracesheet.language.Text;

/**
 * A kind of question, such as {@code prefix-function}. It draws a {@link Given} at random, and poses a {@link Problem}
 * from one. A kind keeps no state between calls, and its class is named after it: {@code PrefixFunctionKind}.
 */
public abstract class Kind {

    private final String name;
    private final List<Param<?>> params;
    private final List<String> parts;
    private int mistakesToExpose = 2;
    private List<String> diagnosticParts = List.of();

    /**
     * @param name what YAML, the command line and the API call it; it also prefixes the kind's message keys
     * @param params the givens that an author may set
     * @param parts the names of the parts, in the order they are asked
     */
    protected Kind(String name, List<Param<?>> params, List<String> parts) {
        this.name = name;
        this.params = params;
        this.parts = parts;
    }

    /** Draws the givens of one candidate problem. The generator calls this until it gets one worth setting. */
    public abstract void draw(Draw draw);

    /** Builds the problem, or throws {@code BadInputException} if the givens do not fit each other. */
    public abstract Problem pose(Given given);

    /** How many of the kind's mistakes must each spoil the answer for a generated problem to be worth setting. */
    public final int mistakesToExpose() {
        return mistakesToExpose;
    }

    /** Call this in the constructor to ask for another number than two, or to count only the mistakes of some parts. */
    protected final void setMistakesToExpose(int count, String... inParts) {
        mistakesToExpose = count;
        diagnosticParts = List.of(inParts);
    }

    /** The parts whose mistakes count towards {@link #mistakesToExpose}; none means all. */
    public final List<String> diagnosticParts() {
        return diagnosticParts;
    }

    /** Whether the answer is the same at every attempt, and one of so few that trying them in turn would find it. */
    public boolean isGuessable() {
        return false;
    }

    /** For regrading, if the author writes the key: the stored problem with the recipe's corrected key, if any. */
    public Optional<Given> withKeyOf(Recipe recipe, Given given) {
        return Optional.empty();
    }

    public final String name() {
        return name;
    }

    public final List<Param<?>> params() {
        return params;
    }

    public final List<String> parts() {
        return parts;
    }

    /** The message {@code NAME.key}, or the shared message {@code key} if the kind has none of its own. */
    public final Text say(String key, Object... arguments) {
        String own = name + "." + key;
        return Text.of(Messages.pattern(own, Locale.ENGLISH).isPresent() ? own : key, arguments);
    }

    /** A step of the worked solution, with its sentence looked up as by {@link #say}. */
    protected final Step step(String key, Object... arguments) {
        return Step.of(say(key, arguments));
    }

    public final Text title() {
        return say("title");
    }

    public final Text summary() {
        return say("summary");
    }

    public final Text describe(Param<?> param) {
        return say("given." + param.name());
    }

    /** A mistake in a few words, to follow a share of the class: "31% reset to 0 on a mismatch". */
    public final Text nameMistake(String mistake) {
        return say("mistake." + mistake + ".brief");
    }

    @Override
    public final String toString() {
        return name;
    }
}
