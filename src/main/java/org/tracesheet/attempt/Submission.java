package org.tracesheet.attempt;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tracesheet.attempt.rules.MarkingResult;
import org.tracesheet.attempt.rules.RecordedScore;
import org.tracesheet.attempt.rules.StudentDeadlines;
import org.tracesheet.exercise.marking.RawAnswer;
import org.tracesheet.exercise.notation.Json;

/** An answer as it was typed. Only its marking ever changes. */
@Entity
public class Submission {

    /** The page of a submission that no page sent. */
    public static final long COLLECTED = 0;

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private Long id;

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

    public Submission(
            Handout handout, int number, RawAnswer typed, Instant submitted, StudentDeadlines deadlines, long page) {
        this.resultId = handout.resultId();
        this.handoutId = handout.id();
        this.number = number;
        this.typed = typed.json().toString();
        this.submitted = submitted;
        this.credit = RecordedScore.exact(deadlines.creditAt(submitted));
        this.page = page;
        this.collected = page == COLLECTED;
    }

    public long id() {
        return id;
    }

    public long resultId() {
        return resultId;
    }

    public long handoutId() {
        return handoutId;
    }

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

    public boolean cameFrom(long otherPage) {
        return page == otherPage;
    }

    /** Whether this is the same answer, but for spaces around its fields. */
    public boolean says(RawAnswer other) {
        RawAnswer own = typed();
        return own.fields().keySet().equals(other.fields().keySet())
                && own.fields().keySet().stream()
                        .allMatch(field ->
                                own.get(field).strip().equals(other.get(field).strip()));
    }

    public MarkingResult marking() {
        List<String> names = mistakes.isEmpty() ? List.of() : List.of(mistakes.split(" "));
        return new MarkingResult(score, names, carryCredit, byHand, remark);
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

    /** An extension can lift a late penalty afterwards; no edit can add one. */
    public BigDecimal credit(StudentDeadlines deadlines) {
        return credit.max(deadlines.creditAt(submitted));
    }

    @Nullable
    BigDecimal earned(StudentDeadlines deadlines) {
        return score == null ? null : RecordedScore.exact(score.multiply(credit(deadlines)));
    }
}
