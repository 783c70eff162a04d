package org.tracesheet.attempt;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tracesheet.exercise.Json;
import org.tracesheet.exercise.Typed;

/** An answer as it was typed. Only its marking ever changes. */
@Entity
class Submission {

    /** The page of a submission that no page sent. */
    static final long COLLECTED = 0;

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

    Submission(Handout handout, int number, Typed typed, Instant submitted, Terms terms, long page) {
        this.resultId = handout.resultId();
        this.handoutId = handout.id();
        this.number = number;
        this.typed = typed.json().toString();
        this.submitted = submitted;
        this.credit = Standing.exact(terms.creditAt(submitted));
        this.page = page;
        this.collected = page == COLLECTED;
    }

    long id() {
        return id;
    }

    long resultId() {
        return resultId;
    }

    long handoutId() {
        return handoutId;
    }

    int number() {
        return number;
    }

    Typed typed() {
        return Typed.read(Json.parse(typed));
    }

    Instant submitted() {
        return submitted;
    }

    boolean isCollected() {
        return collected;
    }

    boolean cameFrom(long otherPage) {
        return page == otherPage;
    }

    /** Whether this is the same answer, but for spaces around its fields. */
    boolean says(Typed other) {
        Typed own = typed();
        return own.fields().keySet().equals(other.fields().keySet())
                && own.fields().keySet().stream()
                        .allMatch(field ->
                                own.get(field).strip().equals(other.get(field).strip()));
    }

    Marking marking() {
        List<String> names = mistakes.isEmpty() ? List.of() : List.of(mistakes.split(" "));
        return new Marking(score, names, carryCredit, byHand, remark);
    }

    void mark(Marking marking) {
        score = marking.score();
        mistakes = String.join(" ", marking.mistakes());
        carryCredit = marking.carryCredit();
        byHand = marking.byHand();
        remark = marking.remark();
    }

    boolean isPerfect() {
        return score != null && score.compareTo(BigDecimal.ONE) == 0;
    }

    /** An extension can lift a late penalty afterwards; no edit can add one. */
    BigDecimal credit(Terms terms) {
        return credit.max(terms.creditAt(submitted));
    }

    @Nullable
    BigDecimal earned(Terms terms) {
        return score == null ? null : Standing.exact(score.multiply(credit(terms)));
    }
}
