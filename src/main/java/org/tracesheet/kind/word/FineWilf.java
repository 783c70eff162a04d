package org.tracesheet.kind.word;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tracesheet.algorithm.Periods;
import org.tracesheet.algorithm.Word;
import org.tracesheet.exercise.Draw;
import org.tracesheet.exercise.Given;
import org.tracesheet.exercise.Kind;
import org.tracesheet.exercise.Param;
import org.tracesheet.exercise.Params;
import org.tracesheet.exercise.Problem;
import org.tracesheet.exercise.Step;
import org.tracesheet.exercise.shape.Entry;
import org.tracesheet.exercise.shape.Notations;
import org.tracesheet.language.BadInput;
import org.tracesheet.language.Text;

/** Give the length from which two periods force their gcd, and a word that shows that no less will do. */
final class FineWilf implements Kind {

    private static final int LONGEST_PERIOD = 100;
    private static final Param<Integer> P = Params.number("p", 1, LONGEST_PERIOD);
    private static final Param<Integer> Q = Params.number("q", 1, LONGEST_PERIOD);

    private record Pair(int p, int q) {

        int threshold() {
            return Periods.fineWilfThreshold(p, q);
        }

        int gcd() {
            return p + q - threshold();
        }
    }

    @Override
    public String name() {
        return "fine-wilf";
    }

    @Override
    public List<Param<?>> params() {
        return List.of(P, Q);
    }

    @Override
    public List<String> parts() {
        return List.of("threshold", "witness");
    }

    @Override
    public void draw(Draw draw) {
        boolean authors = draw.find(P).isPresent() && draw.find(Q).isPresent();
        int most = draw.byDifficulty(9, 14, 20);
        int p = draw.number(P, most / 3, most);
        int q = draw.number(Q, most / 3, most);
        if (!authors && Periods.fineWilfWord(p, q).isEmpty()) {
            throw new BadInput("fine-wilf.divides");
        }
    }

    @Override
    public int hardSteps(Given given) {
        return Periods.fineWilfThreshold(given.get(P), given.get(Q));
    }

    @Override
    public Problem pose(Given given) {
        Pair pair = new Pair(given.get(P), given.get(Q));
        int p = pair.p();
        int q = pair.q();
        Entry<Integer> threshold = Entry.number("threshold", pair.threshold())
                .mistake("sum-of-periods", p + q)
                .mistake("assumes-coprime", p + q - 1)
                .mistake("one-short", pair.threshold() - 1)
                .mistake("common-multiple", p * q / pair.gcd())
                .worked(() -> List.of(Step.of(say("step.threshold", p, q, pair.gcd(), pair.threshold()))));
        Text statement = say("statement", p, q);
        Text convention = say("convention", Math.max(p, q) == 3 ? say("example.larger") : say("example"));
        return Periods.fineWilfWord(p, q)
                .map(word -> Problem.of(this, statement, threshold, witness(pair, word, threshold)))
                .orElseGet(() -> Problem.of(this, statement, threshold))
                .noting(convention);
    }

    private Entry<Word> witness(Pair pair, Word key, Entry<Integer> threshold) {
        return Entry.of("witness", Notations.word(key).helping(say("help")).wide(), key)
                .weighing(2)
                .judged(word -> flaw(pair, word)
                        .or(() -> word.length() < key.length()
                                ? Optional.of(say("too-short", word.length()))
                                : Optional.empty()))
                .carriedIf((word, work) -> word.length() == threshold.read(work) - 1
                        && word.length() > Math.max(pair.p(), pair.q())
                        && flaw(pair, word).isEmpty())
                .worked(() -> List.of(
                        Step.of(say("step.tie", key.length(), pair.p(), pair.q()))
                                .showing(Slides.picking(key, i -> key.at(i) != key.at(0))),
                        slid(key, pair.p(), "step.holds"),
                        slid(key, pair.q(), "step.holds"),
                        slid(key, pair.gcd(), "step.fails")));
    }

    private Step slid(Word word, int period, String sentence) {
        return Step.of(say(sentence, period, word)).showing(Slides.itself(word, word.length() - period, period));
    }

    private Optional<Text> flaw(Pair pair, Word word) {
        if (word.length() > 2 * LONGEST_PERIOD) {
            return Optional.of(say("too-long", word.length()));
        }
        return Stream.of(pair.p(), pair.q())
                .filter(period -> !hasPeriod(word, period))
                .map(period -> WordPeriods.whyNot(word, period))
                .findFirst()
                .or(() -> hasPeriod(word, pair.gcd()) ? Optional.of(say("has-gcd", pair.gcd())) : Optional.empty());
    }

    private static boolean hasPeriod(Word word, int period) {
        return period >= word.length() || Periods.of(word).contains(period);
    }
}
