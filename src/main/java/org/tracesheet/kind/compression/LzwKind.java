package org.tracesheet.kind.compression;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.tracesheet.algorithm.Lzw;
import org.tracesheet.algorithm.Word;
import org.tracesheet.exercise.Draw;
import org.tracesheet.exercise.Given;
import org.tracesheet.exercise.Kind;
import org.tracesheet.exercise.Problem;
import org.tracesheet.exercise.figure.Strip;
import org.tracesheet.exercise.marking.Step;
import org.tracesheet.exercise.notation.Notations;
import org.tracesheet.exercise.notation.Numerals;
import org.tracesheet.exercise.param.Param;
import org.tracesheet.exercise.param.Params;
import org.tracesheet.exercise.random.RandomWords;
import org.tracesheet.exercise.shape.grid.Axis;
import org.tracesheet.exercise.shape.grid.Grid;
import org.tracesheet.exercise.shape.grid.GridFigure;
import org.tracesheet.exercise.shape.line.Sequence;
import org.tracesheet.kind.shared.WordMakers;
import org.tracesheet.language.BadInputException;
import org.tracesheet.language.Text;

/** Encode a text by Lempel–Ziv–Welch. */
final class LzwKind implements Kind {

    private static final Param<Word> ALPHABET = Params.ALPHABET.optional();
    private static final Param<Integer> FIRST_CODE =
            Params.number("first-code", 0, 100_000).orElse(0);

    /** The coder after it has written some codes, right or not. */
    private record EncoderState(List<Word> dictionary, int position) {}

    /** One way of coding; a faulty one skips {@code skipped} symbols after each code. */
    private record LzwEncoder(Word text, Word alphabet, int first, int skipped) {

        EncoderState after(List<Integer> codes) {
            List<Word> dictionary =
                    new ArrayList<>(alphabet.symbols().mapToObj(Word::ofSymbols).toList());
            int at = 0;
            for (int code : codes) {
                int end = at + dictionary.get(code - first).length();
                if (end < text.length()) {
                    dictionary.add(text.sub(at, end + 1));
                }
                at = end + skipped;
            }
            return new EncoderState(dictionary, at);
        }

        /** The code of the longest entry that the text goes on with, passing over the newest {@code unused}. */
        List<Integer> next(List<Integer> before, int unused) {
            EncoderState encoderState = after(before);
            List<Word> entries = encoderState.dictionary();
            return IntStream.range(0, Math.max(alphabet.length(), entries.size() - unused))
                    .filter(entry -> standsAt(encoderState.position(), entries.get(entry)))
                    .boxed()
                    .max(Comparator.comparingInt(entry -> entries.get(entry).length()))
                    .map(entry -> List.of(entry + first))
                    .orElse(List.of());
        }

        boolean standsAt(int at, Word phrase) {
            return at + phrase.length() <= text.length()
                    && text.sub(at, at + phrase.length()).equals(phrase);
        }
    }

    @Override
    public String name() {
        return "lzw";
    }

    @Override
    public List<Param<?>> params() {
        return List.of(LzTexts.TEXT, ALPHABET, FIRST_CODE);
    }

    @Override
    public List<String> parts() {
        return List.of("codes");
    }

    @Override
    public void draw(Draw draw) {
        draw.word(
                LzTexts.TEXT,
                draw.byDifficulty(12, 18, 26),
                draw.find(ALPHABET).orElse(RandomWords.ABC),
                WordMakers.varied(LzTexts::repetitive));
    }

    @Override
    public int hardSteps(Given given) {
        return encode(coder(given)).size();
    }

    @Override
    public int mistakesToExpose() {
        return 3;
    }

    @Override
    public Problem pose(Given given) {
        LzwEncoder lzwEncoder = coder(given);
        Word alphabet = lzwEncoder.alphabet();
        int firstNew = lzwEncoder.first() + alphabet.length();
        LzwEncoder skipping = new LzwEncoder(lzwEncoder.text(), alphabet, lzwEncoder.first(), 1);
        List<Integer> key = encode(lzwEncoder);
        Sequence<Integer> codes = Sequence.of(
                        "codes", Notations.NUMBERS.withHelp(say("help")), key, before -> lzwEncoder.next(before, 0))
                .whyWrong((before, code) -> whyNot(lzwEncoder, lzwEncoder.after(before), code))
                .mistakeRule("newest-entry-unused", before -> lzwEncoder.next(before, 1))
                .mistakeRule("skips-a-symbol", before -> skipping.next(before, 0))
                .mistake(
                        "entries-off-by-one",
                        key.stream()
                                .map(code -> code < firstNew ? code : code + 1)
                                .toList())
                .withSteps(() -> steps(lzwEncoder, key));
        Grid start = Grid.row(
                        "dictionary",
                        say("code"),
                        IntStream.range(lzwEncoder.first(), firstNew).toArray())
                .headed(Axis.symbols(say("entry"), alphabet));
        Word example = WordMakers.example("xyxyx", lzwEncoder.text());
        return Problem.of(this, say("statement", lzwEncoder.text(), firstNew), codes)
                .withFigure(Strip.of(Strip.row(Text.verbatim("T"), lzwEncoder.text())))
                .withFigure(GridFigure.solved(say("caption"), start))
                .withConvention(say(
                        "convention",
                        example,
                        example.symbol(0),
                        example.symbol(1),
                        Lzw.of(example.alphabet(), 0).encode(example)));
    }

    private static LzwEncoder coder(Given given) {
        Word text = given.get(LzTexts.TEXT);
        Word alphabet = given.find(ALPHABET).orElse(text.alphabet());
        for (int i = 0; i < text.length(); i++) {
            if (alphabet.indexOf(text.at(i)) < 0) {
                throw new BadInputException("lzw.outside-alphabet", text.symbol(i), alphabet);
            }
        }
        return new LzwEncoder(text, alphabet, given.get(FIRST_CODE), 0);
    }

    private static List<Integer> encode(LzwEncoder lzwEncoder) {
        return Lzw.of(lzwEncoder.alphabet(), lzwEncoder.first()).encode(lzwEncoder.text());
    }

    private Text whyNot(LzwEncoder lzwEncoder, EncoderState encoderState, int code) {
        if (code < lzwEncoder.first()
                || code - lzwEncoder.first() >= encoderState.dictionary().size()) {
            return say("no-entry", Numerals.show(code));
        }
        Word phrase = encoderState.dictionary().get(code - lzwEncoder.first());
        Word rest =
                lzwEncoder.text().sub(encoderState.position(), lzwEncoder.text().length());
        return say(
                lzwEncoder.standsAt(encoderState.position(), phrase) ? "not-longest" : "not-next",
                Numerals.show(code),
                phrase,
                rest);
    }

    private List<Step> steps(LzwEncoder lzwEncoder, List<Integer> key) {
        List<Word> dictionary = lzwEncoder.after(key).dictionary();
        List<Step> steps = new ArrayList<>();
        int at = 0;
        for (int i = 0; i < key.size(); i++) {
            Word phrase = dictionary.get(key.get(i) - lzwEncoder.first());
            int entry = lzwEncoder.alphabet().length() + i;
            Text writes = say("step.writes", phrase, Numerals.show(key.get(i)));
            Text adds = entry < dictionary.size()
                    ? say("step.adds", dictionary.get(entry), Numerals.show(entry + lzwEncoder.first()))
                    : say("step.all", key);
            steps.add(Step.of(Text.of("both", writes, adds))
                    .withFigure(Strip.of(LzTexts.reading(lzwEncoder.text(), at, at, at + phrase.length()))));
            at += phrase.length();
        }
        return steps;
    }
}
