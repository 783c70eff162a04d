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
import org.tracesheet.exercise.Numerals;
import org.tracesheet.exercise.Param;
import org.tracesheet.exercise.Params;
import org.tracesheet.exercise.Problem;
import org.tracesheet.exercise.RandomWords;
import org.tracesheet.exercise.Step;
import org.tracesheet.exercise.figure.ShownGrid;
import org.tracesheet.exercise.figure.Strip;
import org.tracesheet.exercise.shape.Axis;
import org.tracesheet.exercise.shape.Grid;
import org.tracesheet.exercise.shape.Notations;
import org.tracesheet.exercise.shape.Sequence;
import org.tracesheet.kind.word.Letters;
import org.tracesheet.language.BadInput;
import org.tracesheet.language.Text;

/** Encode a text by Lempel–Ziv–Welch. */
final class LzwCodes implements Kind {

    private static final Param<Word> ALPHABET = Params.ALPHABET.optional();
    private static final Param<Integer> FIRST_CODE =
            Params.number("first-code", 0, 100_000).orElse(0);

    /** The coder after it has written some codes, right or not. */
    private record State(List<Word> dictionary, int position) {}

    /** One way of coding; a faulty one skips {@code skipped} symbols after each code. */
    private record Coder(Word text, Word alphabet, int first, int skipped) {

        State after(List<Integer> codes) {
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
            return new State(dictionary, at);
        }

        /** The code of the longest entry that the text goes on with, passing over the newest {@code unused}. */
        List<Integer> next(List<Integer> before, int unused) {
            State state = after(before);
            List<Word> entries = state.dictionary();
            return IntStream.range(0, Math.max(alphabet.length(), entries.size() - unused))
                    .filter(entry -> standsAt(state.position(), entries.get(entry)))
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
        return List.of(Texts.TEXT, ALPHABET, FIRST_CODE);
    }

    @Override
    public List<String> parts() {
        return List.of("codes");
    }

    @Override
    public void draw(Draw draw) {
        draw.word(
                Texts.TEXT,
                draw.byDifficulty(12, 18, 26),
                draw.find(ALPHABET).orElse(RandomWords.ABC),
                Letters.varied(Texts::repetitive));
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
        Coder coder = coder(given);
        Word alphabet = coder.alphabet();
        int firstNew = coder.first() + alphabet.length();
        Coder skipping = new Coder(coder.text(), alphabet, coder.first(), 1);
        List<Integer> key = encode(coder);
        Sequence<Integer> codes = Sequence.of(
                        "codes", Notations.NUMBERS.helping(say("help")), key, before -> coder.next(before, 0))
                .rejecting((before, code) -> whyNot(coder, coder.after(before), code))
                .twin("newest-entry-unused", before -> coder.next(before, 1))
                .twin("skips-a-symbol", before -> skipping.next(before, 0))
                .mistake(
                        "entries-off-by-one",
                        key.stream()
                                .map(code -> code < firstNew ? code : code + 1)
                                .toList())
                .worked(() -> steps(coder, key));
        Grid start = Grid.row(
                        "dictionary",
                        say("code"),
                        IntStream.range(coder.first(), firstNew).toArray())
                .headed(Axis.symbols(say("entry"), alphabet));
        Word example = Letters.example("xyxyx", coder.text());
        return Problem.of(this, say("statement", coder.text(), firstNew), codes)
                .showing(Strip.of(Strip.row(Text.verbatim("T"), coder.text())))
                .showing(ShownGrid.solved(say("caption"), start))
                .noting(say(
                        "convention",
                        example,
                        example.symbol(0),
                        example.symbol(1),
                        Lzw.of(example.alphabet(), 0).encode(example)));
    }

    private static Coder coder(Given given) {
        Word text = given.get(Texts.TEXT);
        Word alphabet = given.find(ALPHABET).orElse(text.alphabet());
        for (int i = 0; i < text.length(); i++) {
            if (alphabet.indexOf(text.at(i)) < 0) {
                throw new BadInput("lzw.outside-alphabet", text.symbol(i), alphabet);
            }
        }
        return new Coder(text, alphabet, given.get(FIRST_CODE), 0);
    }

    private static List<Integer> encode(Coder coder) {
        return Lzw.of(coder.alphabet(), coder.first()).encode(coder.text());
    }

    private Text whyNot(Coder coder, State state, int code) {
        if (code < coder.first() || code - coder.first() >= state.dictionary().size()) {
            return say("no-entry", Numerals.show(code));
        }
        Word phrase = state.dictionary().get(code - coder.first());
        Word rest = coder.text().sub(state.position(), coder.text().length());
        return say(
                coder.standsAt(state.position(), phrase) ? "not-longest" : "not-next",
                Numerals.show(code),
                phrase,
                rest);
    }

    private List<Step> steps(Coder coder, List<Integer> key) {
        List<Word> dictionary = coder.after(key).dictionary();
        List<Step> steps = new ArrayList<>();
        int at = 0;
        for (int i = 0; i < key.size(); i++) {
            Word phrase = dictionary.get(key.get(i) - coder.first());
            int entry = coder.alphabet().length() + i;
            Text writes = say("step.writes", phrase, Numerals.show(key.get(i)));
            Text adds = entry < dictionary.size()
                    ? say("step.adds", dictionary.get(entry), Numerals.show(entry + coder.first()))
                    : say("step.all", key);
            steps.add(Step.of(Text.of("both", writes, adds))
                    .showing(Strip.of(Texts.reading(coder.text(), at, at, at + phrase.length()))));
            at += phrase.length();
        }
        return steps;
    }
}
