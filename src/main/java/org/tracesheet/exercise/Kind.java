package org.tracesheet.exercise;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.tracesheet.exercise.param.Param;
import org.tracesheet.language.Messages;
import org.tracesheet.language.Text;

/** A kind of question. It draws a {@link Given} at random, and poses a {@link Problem} from one. */
public interface Kind {

    /** The name that YAML, the command line and the API use; it also prefixes the kind's messages. */
    String name();

    /** The givens that an author may set. */
    List<Param<?>> params();

    /** The names of the parts, in the order they are asked. */
    List<String> parts();

    /** Draws one candidate. The generator calls this until it gets a problem worth setting. */
    void draw(Draw draw);

    /** Poses the problem, or throws {@link BadInput} if the givens do not fit each other. */
    Problem pose(Given given);

    /** How many steps of a problem take thought. The generator keeps this alike across a class. */
    default int hardSteps(Given given) {
        return 0;
    }

    /** How many of the kind's mistakes a generated problem must show up. */
    default int mistakesToExpose() {
        return 2;
    }

    /** Whether its answer is the same at every attempt, and one of so few that trying them in turn would find it. */
    default boolean isGuessable() {
        return false;
    }

    /** For a kind whose author writes the key: the same problem with the recipe's key, if the recipe still asks it. */
    default Optional<Given> withKeyOf(Recipe recipe, Given given) {
        return Optional.empty();
    }

    /** The parts whose mistakes decide whether a problem is worth setting; none means all. */
    default List<String> diagnosticParts() {
        return List.of();
    }

    /** The message {@code NAME.key}, or the shared message {@code key} if the kind has none of its own. */
    default Text say(String key, Object... arguments) {
        String own = name() + "." + key;
        return Text.of(Messages.pattern(own, Locale.ENGLISH).isPresent() ? own : key, arguments);
    }

    default Text title() {
        return say("title");
    }

    default Text summary() {
        return say("summary");
    }

    default Text describe(Param<?> param) {
        return say("given." + param.name());
    }

    /** A mistake in a few words that follow a share of the class: "31% reset to 0 on a mismatch". */
    default Text nameMistake(String mistake) {
        return say("mistake." + mistake + ".brief");
    }
}
