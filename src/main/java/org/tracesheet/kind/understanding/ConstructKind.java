package org.tracesheet.kind.understanding;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.tracesheet.algorithm.Word;
import org.tracesheet.exercise.Draw;
import org.tracesheet.exercise.Given;
import org.tracesheet.exercise.Kind;
import org.tracesheet.exercise.Problem;
import org.tracesheet.exercise.notation.Notation;
import org.tracesheet.exercise.notation.Notations;
import org.tracesheet.exercise.param.Param;
import org.tracesheet.exercise.param.Params;
import org.tracesheet.exercise.shape.line.SingleValue;
import org.tracesheet.kind.understanding.Goal.GoalType;
import org.tracesheet.language.BadInputException;

/** Run an algorithm backwards: make up a word on which it gives a stated result. */
public final class ConstructKind extends Kind {

    private static final List<GoalType> GOAL_TYPES =
            List.of(PrefixFunctionGoal.TYPE, PeriodsGoal.TYPE, EditDistanceGoal.TYPE, ComparisonsGoal.TYPE);
    private static final Param<GoalType> GOAL = Params.oneOf("goal", GOAL_TYPES).optional();

    public ConstructKind() {
        super("construct", allParams(), List.of("word"));
        setMistakesToExpose(0); // There is no procedure to get wrong; feedback says what the word does instead.
    }

    private static List<Param<?>> allParams() {
        List<Param<?>> params = new ArrayList<>(List.of(GOAL));
        GOAL_TYPES.forEach(type -> params.addAll(type.params()));
        return List.copyOf(params);
    }

    @Override
    public void draw(Draw draw) {
        draw.value(GOAL, () -> implied(param -> draw.find(param).isPresent()))
                .drawer()
                .accept(draw);
    }

    @Override
    public Problem pose(Given given) {
        Goal goal = goal(given);
        Word witness = goal.witness();
        Word symbols = given.find(EditDistanceGoal.SOURCE)
                .or(() -> given.find(ComparisonsGoal.PATTERN))
                .orElse(Word.EMPTY);
        Notation<Word> notation =
                Notations.word(witness, symbols).withHelp(say("help")).wide();
        SingleValue<Word> word = SingleValue.of("word", notation, witness)
                .validatedBy(typed -> typed.length() == goal.length()
                        ? goal.objection(typed)
                        : Optional.of(say("wrong-length", typed.length(), goal.length())))
                .withSteps(() -> goal.steps(witness));
        return Problem.of(this, goal.statement(), word)
                .withConvention(goal.convention())
                .withHardSteps(goal.hardSteps());
    }

    private static Goal goal(Given given) {
        GoalType chosen = given.find(GOAL)
                .orElseGet(() -> implied(param -> given.find(param).isPresent()));
        for (GoalType type : GOAL_TYPES) {
            for (Param<?> param : type.params()) {
                if (!type.equals(chosen) && given.find(param).isPresent()) {
                    throw new BadInputException("construct.other-goal", param.name(), type.name(), chosen.name());
                }
            }
        }
        return chosen.reader().apply(given);
    }

    /** The type of goal whose givens are set, or else the first. */
    private static GoalType implied(Predicate<Param<?>> isSet) {
        return GOAL_TYPES.stream()
                .filter(type -> type.params().stream().anyMatch(isSet))
                .findFirst()
                .orElse(GOAL_TYPES.get(0));
    }
}
