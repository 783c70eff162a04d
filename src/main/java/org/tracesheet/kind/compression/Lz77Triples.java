package org.tracesheet.kind.compression;

import java.util.ArrayList;
import java.util.List;
import org.tracesheet.algorithm.Lz77;
import org.tracesheet.algorithm.Word;
import org.tracesheet.exercise.Draw;
import org.tracesheet.exercise.Given;
import org.tracesheet.exercise.Kind;
import org.tracesheet.exercise.Param;
import org.tracesheet.exercise.Params;
import org.tracesheet.exercise.Problem;
import org.tracesheet.exercise.RandomWords;
import org.tracesheet.exercise.Step;
import org.tracesheet.exercise.figure.Strip;
import org.tracesheet.exercise.shape.Sequence;
import org.tracesheet.kind.word.Letters;
import org.tracesheet.language.Text;

/** Encode a text with a sliding window. Any of the longest copies will do. */
final class Lz77Triples implements Kind {

    private static final Param<Integer> WINDOW =
            Params.number("window", 1, 1_000_000).orElse(6);

    /** One way of choosing copies; the faulty ones look too far back, or do not let a copy overlap itself. */
    private record Coder(Word text, int window, boolean overlapping) {

        /** Where the next triple starts. Nothing is decoded, so no length that a student types costs any time. */
        int position(List<Tuple> before) {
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
        List<Tuple> copies(List<Tuple> before) {
            int at = position(before);
            if (at == text.length()) {
                return List.of();
            }
            List<Tuple> copies = new ArrayList<>();
            for (int offset = 1; offset <= Math.min(window, at); offset++) {
                int length = copyable(at, offset);
                if (length > 0) {
                    copies.add(Tuple.of(text.symbol(at + length), offset, length));
                }
            }
            return copies.isEmpty() ? List.of(Tuple.of(text.symbol(at), 0, 0)) : copies;
        }

        List<Tuple> longest(List<Tuple> before) {
            List<Tuple> copies = copies(before);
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
        return List.of(Texts.TEXT, WINDOW);
    }

    @Override
    public List<String> parts() {
        return List.of("triples");
    }

    @Override
    public void draw(Draw draw) {
        draw.word(Texts.TEXT, draw.byDifficulty(14, 20, 28), RandomWords.ABC, Letters.varied(Texts::repetitive));
    }

    @Override
    public int hardSteps(Given given) {
        return Lz77.encode(given.get(Texts.TEXT), given.get(WINDOW)).size();
    }

    /** Any copy at all shows up the swapped numbers. */
    @Override
    public int mistakesToExpose() {
        return 3;
    }

    @Override
    public Problem pose(Given given) {
        Word text = given.get(Texts.TEXT);
        int window = given.get(WINDOW);
        Coder coder = new Coder(text, window, true);
        List<Tuple> key = encode(text, window);
        Sequence<Tuple> triples = Sequence.of("triples", Tuple.notation(2, text, say("help")), key, coder::longest)
                .rejecting((before, triple) -> whyNot(coder, coder.position(before), triple))
                .twin("copy-never-overlaps", new Coder(text, window, false)::longest)
                .twin("ignores-the-window", new Coder(text, text.length(), true)::longest)
                .twin(
                        "nearest-copy",
                        before -> coder.copies(before).stream().limit(1).toList())
                .mistake(
                        "swaps-the-numbers",
                        key.stream()
                                .map(triple -> Tuple.of(triple.symbol(), triple.number(1), triple.number(0)))
                                .toList())
                .worked(() -> steps(coder, key));
        Word example = Letters.example("xyxyxz", text);
        return Problem.of(this, say("statement", text, window), triples)
                .showing(Strip.of(Strip.row(Text.verbatim("T"), text)))
                .noting(say("convention", example, encode(example, example.length())));
    }

    private static List<Tuple> encode(Word text, int window) {
        return Lz77.encode(text, window).stream()
                .map(triple -> Tuple.of(Word.ofSymbols(triple.symbol()), triple.offset(), triple.length()))
                .toList();
    }

    private Text whyNot(Coder coder, int at, Tuple triple) {
        int offset = triple.number(0);
        int length = triple.number(1);
        int reach = Math.min(coder.window(), at);
        if ((offset == 0) != (length == 0)) {
            return say("half-empty");
        }
        if (offset > reach) {
            return say("too-far", offset, reach);
        }
        if (at + length >= coder.text().length()) {
            return say("too-long");
        }
        if (length > 0 && coder.copyable(at, offset) < length) {
            return say(
                    "wrong-copy",
                    offset,
                    coder.text().sub(at - offset, at - offset + length),
                    coder.text().sub(at, at + length));
        }
        Word next = coder.text().symbol(at + length);
        return next.equals(triple.symbol()) ? say("not-longest") : say("wrong-symbol", next);
    }

    private List<Step> steps(Coder coder, List<Tuple> key) {
        Word text = coder.text();
        List<Step> steps = new ArrayList<>();
        int at = 0;
        for (Tuple triple : key) {
            int offset = triple.number(0);
            int length = triple.number(1);
            Word copy = text.sub(at, at + length);
            String sort =
                    length > offset ? "overlap" : length > 0 ? "copy" : at == text.length() - 1 ? "last" : "literal";
            Strip.Row reading = Texts.reading(text, at - coder.window(), at, at + length + 1);
            steps.add(Step.of(say("step." + sort, triple, triple.symbol(), copy, offset))
                    .showing(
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
