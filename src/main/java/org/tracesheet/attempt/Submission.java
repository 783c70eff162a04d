package org.tracesheet.attempt;

import jakarta.persistence.Entity;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tracesheet.attempt.rules.MarkingResult;
import org.tracesheet.attempt.rules.RecordedScore;
import org.tracesheet.attempt.rules.StudentDeadlines;
import org.tracesheet.exercise.marking.RawAnswer;
import org.tracesheet.exercise.notation.Json;

/** A submitted answer, as it was typed. Only its marking ever changes. */
@Entity
public class Submission extends BaseEntity {

    /** In place of a page's id, for a draft that the end of an exam submitted. */
    public static final long COLLECTED = 0;

    private long resultId;
    private long handoutId;
    private int number;
    private String typed;
    private Instant submitted;
    private boolean collected;
    private long page;
    private BigDecimal credit;
    private @Nullable BigDecimal score;
    private String mistakes = "";
    private BigDecimal carryCredit = BigDecimal.ONE;
    private boolean byHand;
    private String remark = "";

    protected Submission() {}

    public Submission(Handout handout, int number, RawAnswer typed, Instant at, StudentDeadlines deadlines, long page) {
        this.resultId = handout.resultId();
        this.handoutId = handout.id();
        this.number = number;
        this.typed = typed.json().toString();
        this.submitted = deadlines.notPastTheEnd(at);
        this.credit = RecordedScore.roundDown(deadlines.creditAfterLatePenalty(submitted));
        this.page = page;
        this.collected = page == COLLECTED;
    }

    public long resultId() {
        return resultId;
    }

    public long handoutId() {
        return handoutId;
    }

    /** Which attempt it was, from 1. */
    public int number() {
        return number;
    }

    public RawAnswer typed() {
        return RawAnswer.read(Json.parse(typed));
    }

    public Instant submitted() {
        return submitted;
    }

    public boolean isCollected() {
        return collected;
    }

    public boolean cameFrom(long pageId) {
        return page == pageId;
    }

    /** Spaces around a field make no difference. */
    public boolean hasSameAnswer(RawAnswer other) {
        RawAnswer own = typed();
        Set<String> fields = own.fields().keySet();
        return fields.equals(other.fields().keySet())
                && fields.stream()
                        .allMatch(name ->
                                own.get(name).strip().equals(other.get(name).strip()));
    }

    public MarkingResult marking() {
        return new MarkingResult(score, MarkingResult.parseMistakes(mistakes), carryCredit, byHand, remark);
    }

    public void mark(MarkingResult marking) {
        score = marking.score();
        mistakes = String.join(" ", marking.mistakes());
        carryCredit = marking.carryCredit();
        byHand = marking.byHand();
        remark = marking.remark();
    }

    public boolean isPerfect() {
        return score != null && score.compareTo(BigDecimal.ONE) == 0;
    }

    /** The better of what it kept on arrival and would keep now: an extension lifts a penalty, but no edit adds one. */
    public BigDecimal creditAfterLatePenalty(StudentDeadlines deadlines) {
        return credit.max(deadlines.creditAfterLatePenalty(submitted));
    }

    @Nullable
    BigDecimal scoreAfterLatePenalty(StudentDeadlines deadlines) {
        return score == null ? null : RecordedScore.roundDown(score.multiply(creditAfterLatePenalty(deadlines)));
    }
}
