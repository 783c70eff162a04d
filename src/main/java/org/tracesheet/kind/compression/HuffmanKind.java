package org.tracesheet.kind.compression;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tracesheet.algorithm.Huffman;
import org.tracesheet.algorithm.Word;
import org.tracesheet.exercise.Draw;
import org.tracesheet.exercise.Given;
import org.tracesheet.exercise.Kind;
import org.tracesheet.exercise.Problem;
import org.tracesheet.exercise.figure.Forest;
import org.tracesheet.exercise.marking.Step;
import org.tracesheet.exercise.shape.BoxFields;
import org.tracesheet.exercise.shape.Boxes;
import org.tracesheet.exercise.shape.grid.Axis;
import org.tracesheet.exercise.shape.grid.Grid;
import org.tracesheet.exercise.shape.grid.GridFigure;
import org.tracesheet.exercise.shape.line.SingleValue;

/** Give an optimal prefix code for some frequencies, and the length of the coded text. */
public final class HuffmanKind extends Kind {

    public HuffmanKind() {
        super("huffman", List.of(Frequencies.PARAM), List.of("code", "bits"));
        setMistakesToExpose(3); // Nearly any problem exposes two of them.
    }

    @Override
    public void draw(Draw draw) {
        draw.value(Frequencies.PARAM, () -> Frequencies.draw(draw.random(), draw.byDifficulty(5, 6, 8)));
    }

    @Override
    public Problem pose(Given given) {
        Frequencies frequencies = given.get(Frequencies.PARAM);
        Huffman key = Huffman.of(frequencies.counts());
        List<String> codewords = List.copyOf(key.code().values());
        int fewest = (int) key.bits();
        PrefixCodes codes = new PrefixCodes(frequencies, fewest);
        Boxes<String> code = Boxes.keyed("code", frequencies.symbols(), PrefixCodes.CODEWORD, codewords)
                .validatedBy(codes::objection, String::length)
                .mistake("never-resorts", codes.neverResorted())
                .mistake("splits-from-the-top", codes.halved())
                .mistake("fixed-length", codes.fixedLength());
        code.withSteps(() -> steps(frequencies, key, code.form()));
        List<Integer> weights = frequencies.weights();
        String sum = IntStream.range(0, codewords.size())
                .mapToObj(i -> weights.get(i) + " · " + codewords.get(i).length())
                .collect(Collectors.joining(" + "));
        int lengths = codewords.stream().mapToInt(String::length).sum();
        SingleValue<Integer> bits = SingleValue.number("bits", fewest)
                .withWeight(2)
                .carriedFrom(work -> frequencies.bits(code.read(work)))
                .mistake("adds-lengths", lengths)
                .withSteps(() -> List.of(step("step.bits", sum, fewest)));
        int[] counts = weights.stream().mapToInt(Integer::intValue).toArray();
        Grid table = Grid.row("frequencies", say("count"), counts)
                .headed(new Axis(say("symbol"), List.copyOf(frequencies.symbols())));
        long mergesOfTrees = key.merges().stream()
                .filter(merge -> merge.zero().length() + merge.one().length() > 2)
                .count();
        return Problem.of(this, say("statement"), code, bits)
                .withFigure(GridFigure.solved(say("caption"), table))
                .withConvention(say("convention"))
                .withHardSteps(mergesOfTrees);
    }

    private List<Step> steps(Frequencies frequencies, Huffman key, BoxFields<String> form) {
        Map<Word, Forest.CodeTree> trees = new LinkedHashMap<>();
        frequencies.counts().forEach((symbol, count) -> {
            Word leaf = Word.ofSymbols(symbol);
            trees.put(leaf, new Forest.CodeTree(leaf, count, List.of()));
        });
        List<Step> steps = new ArrayList<>(List.of(step("step.start").withFigure(forest(trees))));
        for (Huffman.Merge merge : key.merges()) {
            Forest.CodeTree zero = Objects.requireNonNull(trees.remove(merge.zero()));
            Forest.CodeTree one = Objects.requireNonNull(trees.remove(merge.one()));
            Word both = merge.zero().plus(merge.one());
            trees.put(both, new Forest.CodeTree(both, merge.weight(), List.of(zero, one)));
            steps.add(step("step.join", merge.zero(), zero.weight(), merge.one(), one.weight(), merge.weight())
                    .withFigure(forest(trees)));
        }
        String sentence = key.merges().isEmpty() ? "step.lone" : "step.read";
        for (int i = 0; i < form.key().size(); i++) {
            Step step = step(sentence, form.labels().get(i), form.printed(i));
            steps.add(step.filling(form.field(i)).withFigure(forest(trees)));
        }
        return steps;
    }

    private static Forest forest(Map<Word, Forest.CodeTree> trees) {
        return new Forest(trees.values().stream()
                .sorted(Comparator.comparingLong(Forest.CodeTree::weight))
                .toList());
    }
}
