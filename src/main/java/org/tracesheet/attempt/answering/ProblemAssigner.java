package org.tracesheet.attempt.answering;

import jakarta.persistence.LockModeType;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.tracesheet.attempt.Handout;
import org.tracesheet.attempt.OpenSitting;
import org.tracesheet.attempt.QuestionResult;
import org.tracesheet.attempt.Sitting;
import org.tracesheet.attempt.SittingRef;
import org.tracesheet.attempt.SittingRepository;
import org.tracesheet.exercise.Given;
import org.tracesheet.storage.ServerSecret;
import org.tracesheet.worksheet.question.Pool;
import org.tracesheet.worksheet.question.PosedQuestion;
import org.tracesheet.worksheet.question.Question;

/** Draws each person's questions and generates their problems, from seeds that derive from the server's secret. */
@Service
public class ProblemAssigner {

    private static final int TRIES_FOR_A_NEW_PROBLEM = 20;

    private final ConstantKeys constantKeys = new ConstantKeys();
    private final SittingRepository sittings;
    private final ServerSecret secret;

    ProblemAssigner(SittingRepository sittings, ServerSecret secret) {
        this.sittings = sittings;
        this.secret = secret;
    }

    /** Brings a sitting's questions in line with the live worksheet. Work on a removed question is kept, uncounted. */
    void assignQuestions(OpenSitting sitting) {
        List<Question> questions = chooseQuestions(sitting);
        sitting.results().forEach(QuestionResult::remove);
        int number = 0;
        for (Question question : questions) {
            Optional<QuestionResult> existing = sitting.findResult(question.id());
            QuestionResult result = existing.orElseGet(() -> new QuestionResult(sitting.entity(), question.id()));
            result.moveTo(++number, question.points());
            if (existing.isEmpty()) {
                sitting.results().add(sittings.add(result));
            }
        }
    }

    /** The first problem is generated when it is first asked for, and one whose key has been seen is replaced. */
    public Handout currentHandout(OpenSitting sitting, QuestionResult result) {
        Optional<Handout> current = findCurrent(result);
        if (current.isEmpty()) {
            sitting.requireLock();
            return handOut(sitting, result, 1, generate(sitting, sitting.question(result), 1, 0));
        }
        if (result.isKeySeen() && sitting.isAnswerable(result)) {
            sitting.requireLock();
            return replace(sitting, result, current.get());
        }
        return current.get();
    }

    /** Hands out a problem that this person has not had yet. If the question has none, they keep the old one. */
    Handout replace(OpenSitting sitting, QuestionResult result, Handout old) {
        int tries = constantKeys.wouldRepeatKey(sitting.question(result), old::problem) ? 0 : TRIES_FOR_A_NEW_PROBLEM;
        List<Handout> earlier = sitting.ref().counts() && old.number() > 1 ? sittings.handouts(result) : List.of(old);
        int number = old.number() + 1;
        for (int retry = 0; retry < tries; retry++) {
            Given given = generate(sitting, sitting.question(result), number, retry);
            if (earlier.stream().noneMatch(handout -> handout.isOf(given))) {
                return handOut(sitting, result, number, given);
            }
        }
        result.makeCurrent(old);
        return old;
    }

    /** The problems that a student would get from a worksheet that is still being edited. It stores nothing. */
    @Transactional(readOnly = true)
    public List<PosedQuestion> predict(SittingRef ref) {
        Optional<Sitting> stored = sittings.find(ref, LockModeType.NONE);
        List<QuestionResult> results = stored.map(sittings::results).orElse(List.of());
        // Neither the time nor a release has a say in which problems are drawn.
        OpenSitting sitting = new OpenSitting(ref, new Sitting(ref), results, Instant.EPOCH, false, () -> false);
        return chooseQuestions(sitting).stream()
                .map(question -> sitting.findResult(question.id())
                        .flatMap(this::findCurrent)
                        .map(handout -> new PosedQuestion(handout.problem(), handout.prompt(), question.points()))
                        .orElseGet(() -> PosedQuestion.of(question, generate(sitting, question, 1, 0))))
                .toList();
    }

    private Optional<Handout> findCurrent(QuestionResult result) {
        return result.handoutId().map(id -> sittings.get(Handout.class, id));
    }

    private Given generate(OpenSitting sitting, Question question, int number, int retry) {
        return question.recipe().generate(secret.seed("problem", seedOwner(sitting), question.id(), number, retry));
    }

    private Handout handOut(OpenSitting sitting, QuestionResult result, int number, Given given) {
        BigDecimal carryCredit = sitting.rules().carryCredit();
        Handout handout = sittings.add(new Handout(result, number, sitting.question(result), given, carryCredit));
        result.makeCurrent(handout);
        return handout;
    }

    /** A question that someone has opened stays theirs, and under shuffling it keeps its number. */
    private List<Question> chooseQuestions(OpenSitting sitting) {
        List<Question> drawn = sitting.worksheet().drawQuestions(secret.seed("draw", seedOwner(sitting)));
        Comparator<Question> byNumber = Comparator.comparingInt(question -> sitting.findResult(question.id())
                .filter(result -> !result.isRemoved())
                .map(QuestionResult::number)
                .orElse(Integer.MAX_VALUE));
        List<Question> chosen = new ArrayList<>();
        for (Pool pool : sitting.worksheet().pools()) {
            Stream<Question> opened = pool.from().stream()
                    .filter(question -> sitting.findResult(question.id())
                            .filter(QuestionResult::isTouched)
                            .isPresent())
                    .sorted(byNumber);
            List<Question> picked = Stream.concat(opened, drawn.stream().filter(pool.from()::contains))
                    .distinct()
                    .limit(pool.pick())
                    .toList();
            pool.from().stream().filter(picked::contains).forEach(chosen::add);
        }
        if (sitting.rules().shuffle()) {
            chosen.sort(byNumber.thenComparingInt(drawn::indexOf));
        }
        return chosen;
    }

    /**
     * A student's seeds are known before their sitting exists, for {@link #predict}. Each staff preview has new ones.
     */
    private static String seedOwner(OpenSitting sitting) {
        SittingRef ref = sitting.ref();
        return ref.preview()
                ? "preview " + sitting.entity().id()
                : ref.enrolmentId() + " " + ref.live().slug() + " " + ref.counts();
    }
}
