package org.tracesheet.kind.understanding;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tracesheet.algorithm.EditDistance;
import org.tracesheet.algorithm.Word;
import org.tracesheet.exercise.Draw;
import org.tracesheet.exercise.figure.Strip;
import org.tracesheet.exercise.marking.Step;
import org.tracesheet.exercise.param.Param;
import org.tracesheet.exercise.param.Params;
import org.tracesheet.exercise.random.RandomWords;
import org.tracesheet.kind.shared.Strips;
import org.tracesheet.kind.shared.WordMakers;
import org.tracesheet.language.BadInputException;
import org.tracesheet.language.Text;

/**
 * A word at this edit distance from the source. It must have the source's length and symbols, or merely appending
 * symbols would do.
 */
record EditDistanceGoal(Word source, int distance) implements Goal {

    static final Param<Word> SOURCE =
            Params.word("source", 1, Params.MAX_MATRIX_SIDE).optional();
    private static final Param<Integer> DISTANCE =
            Params.number("distance", 1, Params.MAX_MATRIX_SIDE).optional();
    static final GoalType TYPE = new GoalType(
            "edit-distance",
            List.of(SOURCE, DISTANCE),
            EditDistanceGoal::draw,
            given -> new EditDistanceGoal(given.get(SOURCE), given.get(DISTANCE)));

    private static void draw(Draw draw) {
        int length = Math.max(draw.byDifficulty(6, 9, 12), draw.find(DISTANCE).orElse(0) * 3 / 2);
        Word source = draw.word(SOURCE, Math.min(length, Params.MAX_MATRIX_SIDE), RandomWords.ABC, RandomWords::any);
        // A word picked at random is about two thirds of its length away, so this is not hit by luck.
        draw.value(DISTANCE, () -> Math.max(1, source.length() / 3));
    }

    @Override
    public Text statement() {
        return Text.of("construct.distance.statement", length(), alphabet(), source, distance);
    }

    @Override
    public Text convention() {
        Word example = WordMakers.example("xyxy", source);
        return Text.of("construct.distance.convention", example, WordMakers.example("yxyx", source));
    }

    @Override
    public int length() {
        return source.length();
    }

    /** Writes the rarest symbol over others. An edit adds at most one of it, so no fewer edits give the same word. */
    @Override
    public Word witness() {
        int rarest = rarest().at(0);
        int[] symbols = source.symbols().toArray();
        int[] others =
                IntStream.range(0, length()).filter(i -> symbols[i] != rarest).toArray();
        if (others.length < distance) {
            throw new BadInputException("construct.distance.too-far", source, others.length);
        }
        Arrays.stream(others).limit(distance).forEach(i -> symbols[i] = rarest);
        return Word.ofSymbols(symbols);
    }

    @Override
    public Optional<Text> objection(Word word) {
        if (!word.symbols().allMatch(symbol -> alphabet().contains(Word.ofSymbols(symbol)))) {
            return Optional.of(Text.of("construct.distance.foreign", alphabet()));
        }
        EditDistance edits = EditDistance.of(source, word);
        return edits.distance() == distance
                ? Optional.empty()
                : Optional.of(Text.of("construct.distance.differs", edits.distance(), edits.edits()));
    }

    @Override
    public List<Step> steps(Word witness) {
        Strip figure = Strips.under(Text.of("construct.from"), source, Text.of("construct.to"), witness, 0);
        Text done = Text.of("construct.distance.step.done", distance, rarest(), witness);
        return List.of(
                Step.of(Text.of("construct.distance.step.idea", distance, rarest())),
                Step.of(done).withFigure(figure));
    }

    @Override
    public int hardSteps() {
        return distance;
    }

    private List<Word> alphabet() {
        return RandomWords.alphabetFor(source)
                .symbols()
                .mapToObj(Word::ofSymbols)
                .toList();
    }

    private Word rarest() {
        return Collections.min(alphabet(), Comparator.comparingInt(symbol -> WordMakers.count(source, symbol.at(0))));
    }
}
