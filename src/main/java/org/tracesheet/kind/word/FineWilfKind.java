package org.tracesheet.kind.word;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tracesheet.algorithm.Periods;
import org.tracesheet.algorithm.Word;
import org.tracesheet.exercise.Draw;
import org.tracesheet.exercise.Given;
import org.tracesheet.exercise.Kind;
import org.tracesheet.exercise.Problem;
import org.tracesheet.exercise.marking.Step;
import org.tracesheet.exercise.notation.Notations;
import org.tracesheet.exercise.param.Param;
import org.tracesheet.exercise.param.Params;
import org.tracesheet.exercise.shape.line.SingleValue;
import org.tracesheet.kind.shared.Strips;
import org.tracesheet.language.BadInputException;
import org.tracesheet.language.Text;

/**
 * Fine and Wilf's theorem: give the length from which a word with the periods p and q must have the period gcd(p, q),
 * and a word one symbol shorter that does not.
 */
public final class FineWilfKind extends Kind {

    private static final int MAX_PERIOD = 100;
    private static final Param<Integer> P = Params.number("p", 1, MAX_PERIOD);
    private static final Param<Integer> Q = Params.number("q", 1, MAX_PERIOD);

    public FineWilfKind() {
        super("fine-wilf", List.of(P, Q), List.of("threshold", "witness"));
    }

    @Override
    public void draw(Draw draw) {
        boolean bothFixed = draw.find(P).isPresent() && draw.find(Q).isPresent();
        int most = draw.byDifficulty(9, 14, 20);
        int p = draw.number(P, most / 3, most);
        int q = draw.number(Q, most / 3, most);
        if (!bothFixed && Periods.fineWilfWord(p, q).isEmpty()) {
            throw new BadInputException("fine-wilf.divides");
        }
    }

    @Override
    public Problem pose(Given given) {
        int p = given.get(P);
        int q = given.get(Q);
        int key = Periods.fineWilfThreshold(p, q);
        SingleValue<Integer> threshold = SingleValue.number("threshold", key)
                .mistake("sum-of-periods", p + q)
                .mistake("assumes-coprime", p + q - 1)
                .mistake("one-short", key - 1)
                .mistake("common-multiple", p * q / gcd(p, q))
                .withSteps(() -> List.of(step("step.threshold", p, q, gcd(p, q), key)));
        Text statement = say("statement", p, q);
        Text convention = say("convention", Math.max(p, q) == 3 ? say("example.larger") : say("example"));
        return Periods.fineWilfWord(p, q)
                .map(word -> Problem.of(this, statement, threshold, witness(p, q, word, threshold)))
                .orElseGet(() -> Problem.of(this, statement, threshold))
                .withConvention(convention)
                .withHardSteps(key);
    }

    private SingleValue<Word> witness(int p, int q, Word key, SingleValue<Integer> threshold) {
        return SingleValue.of(
                        "witness", Notations.word(key).withHelp(say("help")).wide(), key)
                .withWeight(2)
                .validatedBy(word -> flaw(p, q, word)
                        .or(() -> word.length() < key.length()
                                ? Optional.of(say("too-short", word.length()))
                                : Optional.empty()))
                .carriedIf((word, work) -> word.length() == threshold.read(work) - 1
                        && word.length() > Math.max(p, q)
                        && flaw(p, q, word).isEmpty())
                .withSteps(() -> List.of(
                        step("step.tie", key.length(), p, q)
                                .withFigure(Strips.picking(key, i -> key.at(i) != key.at(0))),
                        periodStep(key, p, "step.holds"),
                        periodStep(key, q, "step.holds"),
                        periodStep(key, gcd(p, q), "step.fails")));
    }

    private Step periodStep(Word word, int period, String sentence) {
        return step(sentence, period, word).withFigure(Strips.underItself(word, word.length() - period, period));
    }

    private Optional<Text> flaw(int p, int q, Word word) {
        if (word.length() > 2 * MAX_PERIOD) {
            return Optional.of(say("too-long", word.length()));
        }
        return Stream.of(p, q)
                .filter(period -> !hasPeriod(word, period))
                .map(period -> PeriodsKind.whyNot(word, period))
                .findFirst()
                .or(() -> hasPeriod(word, gcd(p, q)) ? Optional.of(say("has-gcd", gcd(p, q))) : Optional.empty());
    }

    private static int gcd(int p, int q) {
        return p + q - Periods.fineWilfThreshold(p, q);
    }

    private static boolean hasPeriod(Word word, int period) {
        return period >= word.length() || Periods.of(word).contains(period);
    }
}
