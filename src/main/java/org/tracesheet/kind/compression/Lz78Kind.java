package org.tracesheet.kind.compression;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.tracesheet.algorithm.Lz78;
import org.tracesheet.algorithm.Word;
import org.tracesheet.exercise.Draw;
import org.tracesheet.exercise.Given;
import org.tracesheet.exercise.Kind;
import org.tracesheet.exercise.Problem;
import org.tracesheet.exercise.figure.Strip;
import org.tracesheet.exercise.marking.Step;
import org.tracesheet.exercise.notation.Notations;
import org.tracesheet.exercise.random.RandomWords;
import org.tracesheet.exercise.shape.line.Sequence;
import org.tracesheet.kind.shared.Strips;
import org.tracesheet.kind.shared.WordMakers;
import org.tracesheet.language.Text;

/** Cut a text into LZ78 phrases, and write each as a pair. */
public final class Lz78Kind extends Kind {

    public Lz78Kind() {
        super("lz78", List.of(LzTexts.TEXT), List.of("phrases", "pairs"));
        setMistakesToExpose(4);
    }

    @Override
    public void draw(Draw draw) {
        LzTexts.draw(draw, draw.byDifficulty(12, 18, 26), RandomWords.ABC);
    }

    @Override
    public Problem pose(Given given) {
        Word text = given.get(LzTexts.TEXT);
        List<Word> key = Lz78.phrases(Lz78.encode(text));
        Sequence.NextItems<Word> rule = before -> nextPhrase(text, before, before::contains);
        Sequence.NextItems<Word> seenAnywhere =
                before -> nextPhrase(text, before, text.prefix(LzTexts.length(before))::contains);
        Sequence.NextItems<Word> oneSymbolKnown =
                before -> nextPhrase(text, before, known -> known.length() == 1 && before.contains(known));
        Sequence<Word> phrases = Sequence.of("phrases", Notations.words(text).withHelp(say("help.phrases")), key, rule)
                .whyWrong((before, phrase) -> whyNot(text, before, phrase))
                .mistakeRule("seen-anywhere", seenAnywhere)
                .mistakeRule("one-symbol-known", oneSymbolKnown)
                .minorMistake("drops-last-phrase", key.stream().distinct().toList())
                .withSteps(() -> phraseSteps(text, key));
        List<LzTuple> coded = pairs(key);
        Sequence.NextItems<LzTuple> pairRule = before -> {
            List<Word> known = decode(before);
            return rule.after(known).stream().map(phrase -> pair(known, phrase)).toList();
        };
        List<LzTuple> withLengths = key.stream()
                .map(phrase -> LzTuple.of(phrase.suffix(1), phrase.length() - 1))
                .toList();
        List<LzTuple> fromZero = coded.stream()
                .map(pair -> LzTuple.of(pair.symbol(), Math.max(0, pair.number(0) - 1)))
                .toList();
        Sequence<LzTuple> pairs = Sequence.of("pairs", LzTuple.notation(1, text, say("help.pairs")), coded, pairRule)
                .carriedFrom(work ->
                        pairs(phrases.read(work).stream().limit(text.length()).toList()))
                .mistake("length-for-number", withLengths)
                .mistake("numbers-from-zero", fromZero)
                .withSteps(() -> pairSteps(key, coded));
        Word example = WordMakers.example("xxyx", text);
        List<Word> cut = Lz78.phrases(Lz78.encode(example));
        return Problem.of(this, say("statement", text), phrases, pairs)
                .withFigure(Strips.labelled("T", text))
                .withConvention(say("convention", example, cut, pairs(cut)))
                .withHardSteps(key.size());
    }

    /** The next phrase: it grows while it is known, and while the text lasts. */
    private static List<Word> nextPhrase(Word text, List<Word> before, Predicate<Word> known) {
        int start = LzTexts.length(before);
        int end = start + 1;
        while (end < text.length() && known.test(text.sub(start, end))) {
            end++;
        }
        return start < text.length() ? List.of(text.sub(start, end)) : List.of();
    }

    private static List<LzTuple> pairs(List<Word> phrases) {
        return IntStream.range(0, phrases.size())
                .mapToObj(i -> pair(phrases.subList(0, i), phrases.get(i)))
                .toList();
    }

    private static LzTuple pair(List<Word> before, Word phrase) {
        return LzTuple.of(phrase.suffix(1), before.indexOf(phrase.prefix(phrase.length() - 1)) + 1);
    }

    private static List<Word> decode(List<LzTuple> pairs) {
        List<Word> phrases = new ArrayList<>();
        for (LzTuple pair : pairs) {
            phrases.add((pair.number(0) == 0 ? Word.EMPTY : phrases.get(pair.number(0) - 1)).plus(pair.symbol()));
        }
        return phrases;
    }

    private Text whyNot(Word text, List<Word> before, Word phrase) {
        Word rest = text.sub(LzTexts.length(before), text.length());
        if (phrase.isEmpty()
                || phrase.length() > rest.length()
                || !rest.prefix(phrase.length()).equals(phrase)) {
            return say("not-next", rest);
        }
        return before.contains(phrase) ? say("not-new", phrase) : say("too-long", phrase.prefix(phrase.length() - 1));
    }

    private List<Step> phraseSteps(Word text, List<Word> key) {
        List<Step> steps = new ArrayList<>();
        int at = 0;
        for (int i = 0; i < key.size(); i++) {
            Word phrase = key.get(i);
            String sort = key.indexOf(phrase) < i ? "repeats" : phrase.length() == 1 ? "single" : "grows";
            steps.add(step("step." + sort, phrase, i + 1, phrase.prefix(phrase.length() - 1))
                    .withFigure(Strip.of(LzTexts.reading(text, at, at, at + phrase.length()))));
            at += phrase.length();
        }
        steps.add(step("step.phrases", key));
        return steps;
    }

    private List<Step> pairSteps(List<Word> key, List<LzTuple> pairs) {
        List<Step> steps = new ArrayList<>();
        for (int i = 0; i < key.size(); i++) {
            Word phrase = key.get(i);
            LzTuple pair = pairs.get(i);
            Word known = phrase.prefix(phrase.length() - 1);
            steps.add(step("step.pair", phrase, known, pair.number(0), pair.symbol(), pair));
        }
        steps.add(step("step.pairs", pairs));
        return steps;
    }
}
