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
import org.tracesheet.exercise.notation.Notation;
import org.tracesheet.exercise.param.Param;
import org.tracesheet.exercise.param.Params;
import org.tracesheet.exercise.random.RandomWords;
import org.tracesheet.exercise.shape.line.Sequence;
import org.tracesheet.kind.shared.Strips;
import org.tracesheet.kind.shared.WordMakers;
import org.tracesheet.language.Text;

/** Encode a text by LZ77, with a sliding window. Where several copies are longest, any of them is right. */
public final class Lz77Kind extends Kind {

    private static final Param<Integer> WINDOW =
            Params.number("window", 1, 1_000_000).orElse(6);

    /** An encoder, right or faulty. The faulty ones look too far back, or do not let a copy overlap itself. */
    private record Lz77Encoder(Word text, int window, boolean overlapping) {

        /** Where the next triple starts. It only adds lengths, so a huge one typed by a student costs no time. */
        int position(List<LzTuple> before) {
            long coded =
                    before.stream().mapToLong(triple -> triple.number(1) + 1).sum();
            return (int) Math.min(text.length(), coded);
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

        List<LzTuple> nearest(List<LzTuple> before) {
            return copies(before).stream().limit(1).toList();
        }

        List<LzTuple> longest(List<LzTuple> before) {
            List<LzTuple> copies = copies(before);
            int most = copies.stream().mapToInt(copy -> copy.number(1)).max().orElse(0);
            return copies.stream().filter(copy -> copy.number(1) == most).toList();
        }
    }

    public Lz77Kind() {
        super("lz77", List.of(LzTexts.TEXT, WINDOW), List.of("triples"));
        setMistakesToExpose(3); // Any copy at all exposes swapping the numbers, so ask for one more.
    }

    @Override
    public void draw(Draw draw) {
        LzTexts.draw(draw, draw.byDifficulty(14, 20, 28), RandomWords.ABC);
    }

    @Override
    public Problem pose(Given given) {
        Word text = given.get(LzTexts.TEXT);
        int window = given.get(WINDOW);
        Lz77Encoder encoder = new Lz77Encoder(text, window, true);
        List<LzTuple> key = encode(text, window);
        List<LzTuple> swapped = key.stream()
                .map(triple -> LzTuple.of(triple.symbol(), triple.number(1), triple.number(0)))
                .toList();
        Notation<List<LzTuple>> notation = LzTuple.notation(2, text, say("help"));
        Sequence<LzTuple> triples = Sequence.of("triples", notation, key, encoder::longest)
                .whyWrong((before, triple) -> whyNot(encoder, encoder.position(before), triple))
                .mistakeRule("copy-never-overlaps", new Lz77Encoder(text, window, false)::longest)
                .mistakeRule("ignores-the-window", new Lz77Encoder(text, text.length(), true)::longest)
                .mistakeRule("nearest-copy", encoder::nearest)
                .mistake("swaps-the-numbers", swapped)
                .withSteps(() -> steps(encoder, key));
        Word example = WordMakers.example("xyxyxz", text);
        return Problem.of(this, say("statement", text, window), triples)
                .withFigure(Strips.labelled("T", text))
                .withConvention(say("convention", example, encode(example, example.length())))
                .withHardSteps(key.size());
    }

    private static List<LzTuple> encode(Word text, int window) {
        return Lz77.encode(text, window).stream()
                .map(triple -> LzTuple.of(Word.ofSymbols(triple.symbol()), triple.offset(), triple.length()))
                .toList();
    }

    private Text whyNot(Lz77Encoder encoder, int at, LzTuple triple) {
        Word text = encoder.text();
        int offset = triple.number(0);
        int length = triple.number(1);
        int reach = Math.min(encoder.window(), at);
        if ((offset == 0) != (length == 0)) {
            return say("half-empty");
        }
        if (offset > reach) {
            return say("too-far", offset, reach);
        }
        if (at + length >= text.length()) {
            return say("too-long");
        }
        if (length > 0 && encoder.copyable(at, offset) < length) {
            return say("wrong-copy", offset, text.sub(at - offset, at - offset + length), text.sub(at, at + length));
        }
        Word next = text.symbol(at + length);
        return next.equals(triple.symbol()) ? say("not-longest") : say("wrong-symbol", next);
    }

    private List<Step> steps(Lz77Encoder encoder, List<LzTuple> key) {
        Word text = encoder.text();
        List<Step> steps = new ArrayList<>();
        int at = 0;
        for (LzTuple triple : key) {
            int offset = triple.number(0);
            int length = triple.number(1);
            Word copy = text.sub(at, at + length);
            String sort =
                    length > offset ? "overlap" : length > 0 ? "copy" : at == text.length() - 1 ? "last" : "literal";
            Strip.WordRow reading = LzTexts.reading(text, at - encoder.window(), at, at + length + 1);
            Strip.WordRow source = Strip.row(say("copy"), at - offset, copy, i -> Strip.Tone.MATCH);
            steps.add(step("step." + sort, triple, triple.symbol(), copy, offset)
                    .withFigure(length == 0 ? Strip.of(reading) : Strip.of(reading, source)));
            at += length + 1;
        }
        steps.add(step("step.all", key));
        return steps;
    }
}
