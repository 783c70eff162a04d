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

/** Give the length from which two periods force their gcd, and a word that shows that no less will do. */
final class FineWilfKind implements Kind {

    private static final int LONGEST_PERIOD = 100;
    private static final Param<Integer> P = Params.number("p", 1, LONGEST_PERIOD);
    private static final Param<Integer> Q = Params.number("q", 1, LONGEST_PERIOD);

    private record PeriodPair(int p, int q) {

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
            throw new BadInputException("fine-wilf.divides");
        }
    }

    @Override
    public int hardSteps(Given given) {
        return Periods.fineWilfThreshold(given.get(P), given.get(Q));
    }

    @Override
    public Problem pose(Given given) {
        PeriodPair periodPair = new PeriodPair(given.get(P), given.get(Q));
        int p = periodPair.p();
        int q = periodPair.q();
        SingleValue<Integer> threshold = SingleValue.number("threshold", periodPair.threshold())
                .mistake("sum-of-periods", p + q)
                .mistake("assumes-coprime", p + q - 1)
                .mistake("one-short", periodPair.threshold() - 1)
                .mistake("common-multiple", p * q / periodPair.gcd())
                .withSteps(
                        () -> List.of(Step.of(say("step.threshold", p, q, periodPair.gcd(), periodPair.threshold()))));
        Text statement = say("statement", p, q);
        Text convention = say("convention", Math.max(p, q) == 3 ? say("example.larger") : say("example"));
        return Periods.fineWilfWord(p, q)
                .map(word -> Problem.of(this, statement, threshold, witness(periodPair, word, threshold)))
                .orElseGet(() -> Problem.of(this, statement, threshold))
                .withConvention(convention);
    }

    private SingleValue<Word> witness(PeriodPair periodPair, Word key, SingleValue<Integer> threshold) {
        return SingleValue.of(
                        "witness", Notations.word(key).withHelp(say("help")).wide(), key)
                .withWeight(2)
                .validatedBy(word -> flaw(periodPair, word)
                        .or(() -> word.length() < key.length()
                                ? Optional.of(say("too-short", word.length()))
                                : Optional.empty()))
                .carriedIf((word, work) -> word.length() == threshold.read(work) - 1
                        && word.length() > Math.max(periodPair.p(), periodPair.q())
                        && flaw(periodPair, word).isEmpty())
                .withSteps(() -> List.of(
                        Step.of(say("step.tie", key.length(), periodPair.p(), periodPair.q()))
                                .withFigure(Strips.picking(key, i -> key.at(i) != key.at(0))),
                        slid(key, periodPair.p(), "step.holds"),
                        slid(key, periodPair.q(), "step.holds"),
                        slid(key, periodPair.gcd(), "step.fails")));
    }

    private Step slid(Word word, int period, String sentence) {
        return Step.of(say(sentence, period, word)).withFigure(Strips.itself(word, word.length() - period, period));
    }

    private Optional<Text> flaw(PeriodPair periodPair, Word word) {
        if (word.length() > 2 * LONGEST_PERIOD) {
            return Optional.of(say("too-long", word.length()));
        }
        return Stream.of(periodPair.p(), periodPair.q())
                .filter(period -> !hasPeriod(word, period))
                .map(period -> PeriodsKind.whyNot(word, period))
                .findFirst()
                .or(() -> hasPeriod(word, periodPair.gcd())
                        ? Optional.of(say("has-gcd", periodPair.gcd()))
                        : Optional.empty());
    }

    private static boolean hasPeriod(Word word, int period) {
        return period >= word.length() || Periods.of(word).contains(period);
    }
}
