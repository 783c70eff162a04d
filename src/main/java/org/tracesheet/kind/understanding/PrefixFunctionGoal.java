package org.tracesheet.kind.understanding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tracesheet.algorithm.Borders;
import org.tracesheet.algorithm.Word;
import org.tracesheet.exercise.Draw;
import org.tracesheet.exercise.figure.Strip;
import org.tracesheet.exercise.marking.Step;
import org.tracesheet.exercise.param.Param;
import org.tracesheet.exercise.param.Params;
import org.tracesheet.exercise.random.RandomWords;
import org.tracesheet.exercise.random.WordMaker;
import org.tracesheet.kind.prefix.TableConvention;
import org.tracesheet.kind.shared.Strips;
import org.tracesheet.kind.shared.WordMakers;
import org.tracesheet.language.BadInputException;
import org.tracesheet.language.Text;

/** A word with this prefix function. */
record PrefixFunctionGoal(List<Integer> table) implements Goal {

    private static final Param<List<Integer>> TABLE =
            Params.listOf(Params.number("table", 0, 40), 40).optional();
    static final GoalType TYPE = new GoalType(
            "prefix-function",
            List.of(TABLE),
            PrefixFunctionGoal::draw,
            given -> new PrefixFunctionGoal(given.get(TABLE)));

    private static void draw(Draw draw) {
        WordMaker maker = WordMakers.varied(RandomWords::bordered);
        draw.value(
                TABLE, () -> prefixFunction(maker.make(draw.random(), draw.byDifficulty(8, 14, 18), RandomWords.ABC)));
    }

    @Override
    public Text statement() {
        return Text.of("construct.table.statement", table);
    }

    @Override
    public Text convention() {
        return TableConvention.PI.definition(witness());
    }

    @Override
    public int length() {
        return table.size();
    }

    /** Builds the word from the left: a border forces the next symbol, and a 0 takes any that makes no border. */
    @Override
    public Word witness() {
        Word word = Word.EMPTY;
        for (int i = 0; i < length(); i++) {
            Word before = word;
            List<Integer> wanted = table.subList(0, i + 1);
            word = IntStream.rangeClosed('a', 'z')
                    .mapToObj(symbol -> before.plus(Word.ofSymbols(symbol)))
                    .filter(longer -> prefixFunction(longer).equals(wanted))
                    .findFirst()
                    .orElseThrow(() -> new BadInputException("construct.table.impossible", wanted));
        }
        return word;
    }

    @Override
    public Optional<Text> objection(Word word) {
        List<Integer> own = prefixFunction(word);
        return IntStream.range(0, length())
                .filter(i -> !own.get(i).equals(table.get(i)))
                .mapToObj(i -> Text.of("construct.table.differs", own, word.prefix(i + 1), own.get(i), table.get(i)))
                .findFirst();
    }

    @Override
    public List<Step> steps(Word witness) {
        List<Step> steps = new ArrayList<>();
        for (int i = 0; i < length(); i++) {
            int k = table.get(i);
            Word word = witness.prefix(i + 1);
            String sort = i == 0 ? "first" : k == 0 ? "free" : "forced";
            Strip figure = k == 0
                    ? Strips.picking(word, at -> at == word.length() - 1)
                    : Strips.underItself(word, k, i + 1 - k);
            steps.add(Step.of(Text.of("construct.table.step." + sort, witness.symbol(i), k, witness.prefix(k), word))
                    .withFigure(figure));
        }
        return steps;
    }

    /** The places at which a border does not simply grow. */
    @Override
    public int hardSteps() {
        return (int) IntStream.range(1, length())
                .filter(i -> table.get(i) <= table.get(i - 1))
                .count();
    }

    private static List<Integer> prefixFunction(Word word) {
        return Arrays.stream(Borders.prefixFunction(word)).boxed().toList();
    }
}
