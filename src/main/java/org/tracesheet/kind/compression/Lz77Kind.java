package org.tracesheet.kind.compression;

import java.util.ArrayList;
import java.util.List;
import org.tracesheet.algorithm.Lz77;
import org.tracesheet.algorithm.Word;
import org.tracesheet.exercise.Draw;
import org.tracesheet.exercise.Given;
import org.tracesheet.exercise.Kind;
import org.tracesheet.exercise.Problem;
import org.tracesheet.exercise.figure.Strip;
import org.tracesheet.exercise.marking.Step;
import org.tracesheet.exercise.param.Param;
import org.tracesheet.exercise.param.Params;
import org.tracesheet.exercise.random.RandomWords;
import org.tracesheet.exercise.shape.line.Sequence;
import org.tracesheet.kind.shared.WordMakers;
import org.tracesheet.language.Text;

/** Encode a text with a sliding window. Any of the longest copies will do. */
final class Lz77Kind implements Kind {

    private static final Param<Integer> WINDOW =
            Params.number("window", 1, 1_000_000).orElse(6);

    /** One way of choosing copies; the faulty ones look too far back, or do not let a copy overlap itself. */
    private record Lz77Encoder(Word text, int window, boolean overlapping) {

        /** Where the next triple starts. Nothing is decoded, so no length that a student types costs any time. */
        int position(List<LzTuple> before) {
            return (int) Math.min(
                    text.length(),
                    before.stream().mapToLong(triple -> triple.number(1) + 1).sum());
        }

        int copyable(int at, int offset) {
            int length = 0;
            while (at + length < text.length() - 1
                    && (overlapping || length < offset)
                    && text.at(at + length - offset) == text.at(at + length)) {
                length++;
            }
            return length;
        }

        /** The longest copy from each offset that offers one, nearest first; or else the symbol alone. */
        List<LzTuple> copies(List<LzTuple> before) {
            int at = position(before);
            if (at == text.length()) {
                return List.of();
            }
            List<LzTuple> copies = new ArrayList<>();
            for (int offset = 1; offset <= Math.min(window, at); offset++) {
                int length = copyable(at, offset);
                if (length > 0) {
                    copies.add(LzTuple.of(text.symbol(at + length), offset, length));
                }
            }
            return copies.isEmpty() ? List.of(LzTuple.of(text.symbol(at), 0, 0)) : copies;
        }

        List<LzTuple> longest(List<LzTuple> before) {
            List<LzTuple> copies = copies(before);
            int most = copies.stream().mapToInt(copy -> copy.number(1)).max().orElse(0);
            return copies.stream().filter(copy -> copy.number(1) == most).toList();
        }
    }

    @Override
    public String name() {
        return "lz77";
    }

    @Override
    public List<Param<?>> params() {
        return List.of(LzTexts.TEXT, WINDOW);
    }

    @Override
    public List<String> parts() {
        return List.of("triples");
    }

    @Override
    public void draw(Draw draw) {
        draw.word(LzTexts.TEXT, draw.byDifficulty(14, 20, 28), RandomWords.ABC, WordMakers.varied(LzTexts::repetitive));
    }

    @Override
    public int hardSteps(Given given) {
        return Lz77.encode(given.get(LzTexts.TEXT), given.get(WINDOW)).size();
    }

    /** Any copy at all shows up the swapped numbers. */
    @Override
    public int mistakesToExpose() {
        return 3;
    }

    @Override
    public Problem pose(Given given) {
        Word text = given.get(LzTexts.TEXT);
        int window = given.get(WINDOW);
        Lz77Encoder lz77Encoder = new Lz77Encoder(text, window, true);
        List<LzTuple> key = encode(text, window);
        Sequence<LzTuple> triples = Sequence.of(
                        "triples", LzTuple.notation(2, text, say("help")), key, lz77Encoder::longest)
                .whyWrong((before, triple) -> whyNot(lz77Encoder, lz77Encoder.position(before), triple))
                .mistakeRule("copy-never-overlaps", new Lz77Encoder(text, window, false)::longest)
                .mistakeRule("ignores-the-window", new Lz77Encoder(text, text.length(), true)::longest)
                .mistakeRule(
                        "nearest-copy",
                        before -> lz77Encoder.copies(before).stream().limit(1).toList())
                .mistake(
                        "swaps-the-numbers",
                        key.stream()
                                .map(triple -> LzTuple.of(triple.symbol(), triple.number(1), triple.number(0)))
                                .toList())
                .withSteps(() -> steps(lz77Encoder, key));
        Word example = WordMakers.example("xyxyxz", text);
        return Problem.of(this, say("statement", text, window), triples)
                .withFigure(Strip.of(Strip.row(Text.verbatim("T"), text)))
                .withConvention(say("convention", example, encode(example, example.length())));
    }

    private static List<LzTuple> encode(Word text, int window) {
        return Lz77.encode(text, window).stream()
                .map(triple -> LzTuple.of(Word.ofSymbols(triple.symbol()), triple.offset(), triple.length()))
                .toList();
    }

    private Text whyNot(Lz77Encoder lz77Encoder, int at, LzTuple triple) {
        int offset = triple.number(0);
        int length = triple.number(1);
        int reach = Math.min(lz77Encoder.window(), at);
        if ((offset == 0) != (length == 0)) {
            return say("half-empty");
        }
        if (offset > reach) {
            return say("too-far", offset, reach);
        }
        if (at + length >= lz77Encoder.text().length()) {
            return say("too-long");
        }
        if (length > 0 && lz77Encoder.copyable(at, offset) < length) {
            return say(
                    "wrong-copy",
                    offset,
                    lz77Encoder.text().sub(at - offset, at - offset + length),
                    lz77Encoder.text().sub(at, at + length));
        }
        Word next = lz77Encoder.text().symbol(at + length);
        return next.equals(triple.symbol()) ? say("not-longest") : say("wrong-symbol", next);
    }

    private List<Step> steps(Lz77Encoder lz77Encoder, List<LzTuple> key) {
        Word text = lz77Encoder.text();
        List<Step> steps = new ArrayList<>();
        int at = 0;
        for (LzTuple triple : key) {
            int offset = triple.number(0);
            int length = triple.number(1);
            Word copy = text.sub(at, at + length);
            String sort =
                    length > offset ? "overlap" : length > 0 ? "copy" : at == text.length() - 1 ? "last" : "literal";
            Strip.WordRow reading = LzTexts.reading(text, at - lz77Encoder.window(), at, at + length + 1);
            steps.add(Step.of(say("step." + sort, triple, triple.symbol(), copy, offset))
                    .withFigure(
                            length == 0
                                    ? Strip.of(reading)
                                    : Strip.of(
                                            reading,
                                            Strip.row(say("copy"), at - offset, copy, i -> Strip.Tone.MATCH))));
            at += length + 1;
        }
        steps.add(Step.of(say("step.all", key)));
        return steps;
    }
}
