package org.tracesheet.attempt.answering;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;
import org.tracesheet.attempt.Handout;
import org.tracesheet.attempt.OpenSitting;
import org.tracesheet.attempt.QuestionResult;
import org.tracesheet.attempt.SittingRef;
import org.tracesheet.attempt.SittingRepository;
import org.tracesheet.exercise.Given;
import org.tracesheet.storage.ServerSecret;
import org.tracesheet.worksheet.question.Pool;
import org.tracesheet.worksheet.question.Question;

/** Chooses each person's questions and problems, by seeds that come from the server's secret. */
@Component
public class ProblemAssigner {

    private static final int TRIES_FOR_A_NEW_PROBLEM = 20;

    private final ConstantKeys constantKeys = new ConstantKeys();
    private final SittingRepository records;
    private final ServerSecret secret;

    ProblemAssigner(SittingRepository records, ServerSecret secret) {
        this.records = records;
        this.secret = secret;
    }

    /** Brings a sitting's questions in line with the live worksheet. Work on a removed question is kept, uncounted. */
    void lineUp(OpenSitting desk) {
        List<Question> lineup = lineup(desk);
        desk.results().forEach(QuestionResult::remove);
        int place = 0;
        for (Question question : lineup) {
            Optional<QuestionResult> held = held(desk, question);
            QuestionResult result = held.orElseGet(() -> new QuestionResult(desk.sitting(), question.id()));
            result.moveTo(++place, question.points());
            if (held.isEmpty()) {
                desk.add(records.add(result));
            }
        }
    }

    /** The problem in hand: the first is made when first asked for, and one whose key was seen is replaced. */
    public Handout current(OpenSitting desk, QuestionResult result) {
        Long held = result.handoutId();
        if (held == null) {
            desk.requireLock();
            return handOut(desk, result, 1, generate(desk, desk.question(result), 1, 0));
        }
        Handout handout = records.find(Handout.class, held).orElseThrow();
        if (result.isKeySeen() && desk.isAnswerable(result)) {
            desk.requireLock();
            return replace(desk, result, handout);
        }
        return handout;
    }

    /** A problem that this person has not had yet. If the question has no such problem, they keep the old one. */
    Handout replace(OpenSitting desk, QuestionResult result, Handout old) {
        int tries = constantKeys.repeat(desk.question(result), old::problem) ? 0 : TRIES_FOR_A_NEW_PROBLEM;
        List<Handout> earlier = desk.place().counts() && old.number() > 1 ? records.handouts(result) : List.of(old);
        Set<String> seen = earlier.stream().map(Handout::identity).collect(Collectors.toSet());
        int number = old.number() + 1;
        for (int attempt = 0; attempt < tries; attempt++) {
            Given given = generate(desk, desk.question(result), number, attempt);
            if (!seen.contains(Handout.identity(given))) {
                return handOut(desk, result, number, given);
            }
        }
        result.hold(old);
        return old;
    }

    Given generate(OpenSitting desk, Question question, int number, int attempt) {
        return question.recipe().generate(secret.seed("problem", owner(desk), question.id(), number, attempt));
    }

    private Handout handOut(OpenSitting desk, QuestionResult result, int number, Given given) {
        Handout handout = records.add(new Handout(
                result, number, desk.question(result), given, desk.rules().carryCredit()));
        result.hold(handout);
        return handout;
    }

    /** A question that someone has met stays theirs, and under shuffling it keeps its turn. */
    List<Question> lineup(OpenSitting desk) {
        List<Question> drawn = desk.sheet().drawQuestions(secret.seed("draw", owner(desk)));
        Comparator<Question> byTurn = Comparator.comparingInt(question -> held(desk, question)
                .map(QuestionResult::place)
                .filter(place -> place > 0)
                .orElse(Integer.MAX_VALUE));
        List<Question> lineup = new ArrayList<>();
        for (Pool pool : desk.sheet().pools()) {
            Stream<Question> met = pool.from().stream()
                    .filter(question -> held(desk, question)
                            .filter(QuestionResult::isTouched)
                            .isPresent())
                    .sorted(byTurn);
            List<Question> picked = Stream.concat(met, drawn.stream().filter(pool.from()::contains))
                    .distinct()
                    .limit(pool.pick())
                    .toList();
            pool.from().stream().filter(picked::contains).forEach(lineup::add);
        }
        if (desk.rules().shuffle()) {
            lineup.sort(byTurn.thenComparingInt(drawn::indexOf));
        }
        return lineup;
    }

    /** A student's problems are settled before they come, for the {@link ProblemPreviewService}. Staff get new ones each time. */
    private static String owner(OpenSitting desk) {
        SittingRef ref = desk.place();
        return ref.preview()
                ? "preview " + desk.sitting().id()
                : ref.enrolmentId() + " " + ref.live().slug() + " " + ref.counts();
    }

    static Optional<QuestionResult> held(OpenSitting desk, Question question) {
        return desk.result(result -> result.questionId().equals(question.id()));
    }
}
