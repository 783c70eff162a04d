package org.tracesheet.kind.understanding;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.tracesheet.algorithm.Word;
import org.tracesheet.exercise.Draw;
import org.tracesheet.exercise.Given;
import org.tracesheet.exercise.marking.Step;
import org.tracesheet.exercise.param.Param;
import org.tracesheet.language.Text;

/** What the word that a student makes up in {@link ConstructKind} must achieve. */
interface Goal {

    /** One value of the given {@code goal}, with the givens that only it takes. */
    record GoalType(String name, List<Param<?>> params, Consumer<Draw> drawer, Function<Given, Goal> reader) {

        @Override
        public String toString() {
            return name;
        }
    }

    Text statement();

    Text convention();

    /** The length that the word must have. */
    int length();

    /** One word that achieves it; throws {@link org.tracesheet.language.BadInputException} if there is none. */
    Word witness();

    /** Why a word of the right length falls short, if it does. */
    Optional<Text> objection(Word word);

    /** How a teacher would arrive at the witness. */
    List<Step> steps(Word witness);

    int hardSteps();
}
