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
import org.tracesheet.kind.shared.SharedParams;
import org.tracesheet.kind.shared.Strips;
import org.tracesheet.kind.shared.WordMakers;
import org.tracesheet.language.Text;

/** Encode a text by Lempel–Ziv–Welch. */
public final class LzwKind extends Kind {

    private static final Param<Integer> FIRST_CODE =
            Params.number("first-code", 0, 100_000).orElse(0);

    /** The encoder after it has written some codes, right or not. */
    private record EncoderState(List<Word> dictionary, int position) {}

    /** An encoder, right or faulty. A faulty one skips {@code skipped} symbols after each code. */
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

        /** The code of the longest entry that matches what comes next, ignoring the newest {@code unused} entries. */
        List<Integer> next(List<Integer> before, int unused) {
            EncoderState state = after(before);
            List<Word> entries = state.dictionary();
            return IntStream.range(0, Math.max(alphabet.length(), entries.size() - unused))
                    .filter(entry -> occursAt(state.position(), entries.get(entry)))
                    .boxed()
                    .max(Comparator.comparingInt(entry -> entries.get(entry).length()))
                    .map(entry -> List.of(entry + first))
                    .orElse(List.of());
        }

        boolean occursAt(int at, Word phrase) {
            return at + phrase.length() <= text.length()
                    && text.sub(at, at + phrase.length()).equals(phrase);
        }
    }

    public LzwKind() {
        super("lzw", List.of(LzTexts.TEXT, SharedParams.ALPHABET, FIRST_CODE), List.of("codes"));
        setMistakesToExpose(3);
    }

    @Override
    public void draw(Draw draw) {
        Word alphabet = draw.find(SharedParams.ALPHABET).orElse(RandomWords.ABC);
        LzTexts.draw(draw, draw.byDifficulty(12, 18, 26), alphabet);
    }

    @Override
    public Problem pose(Given given) {
        Word text = given.get(LzTexts.TEXT);
        Word alphabet = SharedParams.alphabet(given, text, "lzw.outside-alphabet");
        LzwEncoder encoder = new LzwEncoder(text, alphabet, given.get(FIRST_CODE), 0);
        int firstNew = encoder.first() + alphabet.length();
        LzwEncoder skipping = new LzwEncoder(text, alphabet, encoder.first(), 1);
        List<Integer> key = Lzw.of(alphabet, encoder.first()).encode(text);
        List<Integer> offByOne =
                key.stream().map(code -> code < firstNew ? code : code + 1).toList();
        Sequence<Integer> codes = Sequence.of(
                        "codes", Notations.NUMBERS.withHelp(say("help")), key, before -> encoder.next(before, 0))
                .whyWrong((before, code) -> whyNot(encoder, encoder.after(before), code))
                .mistakeRule("newest-entry-unused", before -> encoder.next(before, 1))
                .mistakeRule("skips-a-symbol", before -> skipping.next(before, 0))
                .mistake("entries-off-by-one", offByOne)
                .withSteps(() -> steps(encoder, key));
        int[] firstCodes = IntStream.range(encoder.first(), firstNew).toArray();
        Grid start = Grid.row("dictionary", say("code"), firstCodes).headed(Axis.symbols(say("entry"), alphabet));
        Word example = WordMakers.example("xyxyx", text);
        List<Integer> exampleCodes = Lzw.of(example.alphabet(), 0).encode(example);
        return Problem.of(this, say("statement", text, firstNew), codes)
                .withFigure(Strips.labelled("T", text))
                .withFigure(GridFigure.solved(say("caption"), start))
                .withConvention(say("convention", example, example.symbol(0), example.symbol(1), exampleCodes))
                .withHardSteps(key.size());
    }

    private Text whyNot(LzwEncoder encoder, EncoderState state, int code) {
        int entry = code - encoder.first();
        if (entry < 0 || entry >= state.dictionary().size()) {
            return say("no-entry", Numerals.show(code));
        }
        Word phrase = state.dictionary().get(entry);
        Word rest = encoder.text().sub(state.position(), encoder.text().length());
        String reason = encoder.occursAt(state.position(), phrase) ? "not-longest" : "not-next";
        return say(reason, Numerals.show(code), phrase, rest);
    }

    private List<Step> steps(LzwEncoder encoder, List<Integer> key) {
        List<Word> dictionary = encoder.after(key).dictionary();
        List<Step> steps = new ArrayList<>();
        int at = 0;
        for (int i = 0; i < key.size(); i++) {
            Word phrase = dictionary.get(key.get(i) - encoder.first());
            int entry = encoder.alphabet().length() + i;
            Text writes = say("step.writes", phrase, Numerals.show(key.get(i)));
            Text adds = entry < dictionary.size()
                    ? say("step.adds", dictionary.get(entry), Numerals.show(entry + encoder.first()))
                    : say("step.all", key);
            steps.add(Step.of(Text.of("both", writes, adds))
                    .withFigure(Strip.of(LzTexts.reading(encoder.text(), at, at, at + phrase.length()))));
            at += phrase.length();
        }
        return steps;
    }
}
