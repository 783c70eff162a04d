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
import org.tracesheet.exercise.Param;
import org.tracesheet.exercise.Params;
import org.tracesheet.exercise.Problem;
import org.tracesheet.exercise.shape.Entry;
import org.tracesheet.exercise.shape.Notations;
import org.tracesheet.language.BadInput;

/** Run an algorithm backwards: make up a word on which it gives a stated result. */
final class Construct implements Kind {

    /** A sort of goal, with the givens that belong to it alone. */
    private record Sort(String name, List<Param<?>> params, Consumer<Draw> drawer, Function<Given, Goal> reader) {

        @Override
        public String toString() {
            return name;
        }
    }

    private static final List<Sort> SORTS = List.of(
            new Sort(
                    "prefix-function",
                    List.of(TableGoal.TABLE),
                    TableGoal::draw,
                    given -> new TableGoal(given.get(TableGoal.TABLE))),
            new Sort(
                    "periods",
                    List.of(PeriodsGoal.PERIODS),
                    PeriodsGoal::draw,
                    given -> new PeriodsGoal(given.get(PeriodsGoal.PERIODS))),
            new Sort(
                    "edit-distance",
                    List.of(DistanceGoal.SOURCE, DistanceGoal.DISTANCE),
                    DistanceGoal::draw,
                    given -> new DistanceGoal(given.get(DistanceGoal.SOURCE), given.get(DistanceGoal.DISTANCE))),
            new Sort(
                    "comparisons",
                    List.of(ComparisonsGoal.PATTERN, ComparisonsGoal.LENGTH, ComparisonsGoal.COMPARISONS),
                    ComparisonsGoal::draw,
                    ComparisonsGoal::of));
    private static final Param<Sort> GOAL = Params.oneOf("goal", SORTS).optional();

    @Override
    public String name() {
        return "construct";
    }

    @Override
    public List<Param<?>> params() {
        return Stream.<Param<?>>concat(Stream.of(GOAL), SORTS.stream().flatMap(sort -> sort.params().stream()))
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
        Word symbols = given.find(DistanceGoal.SOURCE)
                .or(() -> given.find(ComparisonsGoal.PATTERN))
                .orElse(Word.EMPTY);
        Entry<Word> word = Entry.of(
                        "word",
                        Notations.word(witness, symbols).helping(say("help")).wide(),
                        witness)
                .judged(typed -> typed.length() == goal.length()
                        ? goal.objection(typed)
                        : Optional.of(say("wrong-length", typed.length(), goal.length())))
                .worked(() -> goal.steps(witness));
        return Problem.of(this, goal.statement(), word).noting(goal.convention());
    }

    private static Goal goal(Given given) {
        Sort chosen = given.find(GOAL)
                .orElseGet(() -> implied(param -> given.find(param).isPresent()));
        for (Sort sort : SORTS) {
            for (Param<?> param : sort.params()) {
                if (!sort.equals(chosen) && given.find(param).isPresent()) {
                    throw new BadInput("construct.other-goal", param.name(), sort.name(), chosen.name());
                }
            }
        }
        return chosen.reader().apply(given);
    }

    /** The goal that the other givens belong to, or else the first. */
    private static Sort implied(Predicate<Param<?>> isSet) {
        return SORTS.stream()
                .filter(sort -> sort.params().stream().anyMatch(isSet))
                .findFirst()
                .orElse(SORTS.get(0));
    }
}
