package org.tracesheet.kind.understanding;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.tracesheet.algorithm.Word;
import org.tracesheet.exercise.Draw;
import org.tracesheet.exercise.Given;
import org.tracesheet.exercise.Kind;
import org.tracesheet.exercise.Problem;
import org.tracesheet.exercise.notation.Notations;
import org.tracesheet.exercise.param.Param;
import org.tracesheet.exercise.param.Params;
import org.tracesheet.exercise.shape.line.SingleValue;
import org.tracesheet.language.BadInputException;

/** Run an algorithm backwards: make up a word on which it gives a stated result. */
final class ConstructKind implements Kind {

    /** A sort of goal, with the givens that belong to it alone. */
    private record GoalType(String name, List<Param<?>> params, Consumer<Draw> drawer, Function<Given, Goal> reader) {

        @Override
        public String toString() {
            return name;
        }
    }

    private static final List<GoalType> SORTS = List.of(
            new GoalType(
                    "prefix-function",
                    List.of(PrefixFunctionGoal.TABLE),
                    PrefixFunctionGoal::draw,
                    given -> new PrefixFunctionGoal(given.get(PrefixFunctionGoal.TABLE))),
            new GoalType(
                    "periods",
                    List.of(PeriodsGoal.PERIODS),
                    PeriodsGoal::draw,
                    given -> new PeriodsGoal(given.get(PeriodsGoal.PERIODS))),
            new GoalType(
                    "edit-distance",
                    List.of(EditDistanceGoal.SOURCE, EditDistanceGoal.DISTANCE),
                    EditDistanceGoal::draw,
                    given -> new EditDistanceGoal(
                            given.get(EditDistanceGoal.SOURCE), given.get(EditDistanceGoal.DISTANCE))),
            new GoalType(
                    "comparisons",
                    List.of(ComparisonsGoal.PATTERN, ComparisonsGoal.LENGTH, ComparisonsGoal.COMPARISONS),
                    ComparisonsGoal::draw,
                    ComparisonsGoal::of));
    private static final Param<GoalType> GOAL = Params.oneOf("goal", SORTS).optional();

    @Override
    public String name() {
        return "construct";
    }

    @Override
    public List<Param<?>> params() {
        return Stream.<Param<?>>concat(Stream.of(GOAL), SORTS.stream().flatMap(goalType -> goalType.params().stream()))
                .toList();
    }

    @Override
    public List<String> parts() {
        return List.of("word");
    }

    @Override
    public void draw(Draw draw) {
        draw.value(GOAL, () -> implied(param -> draw.find(param).isPresent()))
                .drawer()
                .accept(draw);
    }

    @Override
    public int hardSteps(Given given) {
        return goal(given).hardSteps();
    }

    /** There is no procedure to get wrong; the objection to a word says what that word does. */
    @Override
    public int mistakesToExpose() {
        return 0;
    }

    @Override
    public Problem pose(Given given) {
        Goal goal = goal(given);
        Word witness = goal.witness();
        Word symbols = given.find(EditDistanceGoal.SOURCE)
                .or(() -> given.find(ComparisonsGoal.PATTERN))
                .orElse(Word.EMPTY);
        SingleValue<Word> word = SingleValue.of(
                        "word",
                        Notations.word(witness, symbols).withHelp(say("help")).wide(),
                        witness)
                .validatedBy(typed -> typed.length() == goal.length()
                        ? goal.objection(typed)
                        : Optional.of(say("wrong-length", typed.length(), goal.length())))
                .withSteps(() -> goal.steps(witness));
        return Problem.of(this, goal.statement(), word).withConvention(goal.convention());
    }

    private static Goal goal(Given given) {
        GoalType chosen = given.find(GOAL)
                .orElseGet(() -> implied(param -> given.find(param).isPresent()));
        for (GoalType goalType : SORTS) {
            for (Param<?> param : goalType.params()) {
                if (!goalType.equals(chosen) && given.find(param).isPresent()) {
                    throw new BadInputException("construct.other-goal", param.name(), goalType.name(), chosen.name());
                }
            }
        }
        return chosen.reader().apply(given);
    }

    /** The goal that the other givens belong to, or else the first. */
    private static GoalType implied(Predicate<Param<?>> isSet) {
        return SORTS.stream()
                .filter(goalType -> goalType.params().stream().anyMatch(isSet))
                .findFirst()
                .orElse(SORTS.get(0));
    }
}
