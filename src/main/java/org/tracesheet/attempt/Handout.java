package org.tracesheet.attempt;

import jakarta.persistence.Entity;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import org.tracesheet.attempt.rules.RecordedScore;
import org.tracesheet.exercise.Given;
import org.tracesheet.exercise.Problem;
import org.tracesheet.exercise.marking.Part;
import org.tracesheet.exercise.notation.Json;
import org.tracesheet.kind.Kinds;
import org.tracesheet.worksheet.question.Question;

/**
 * A problem as it was handed out, with all that marking it needs. Neither an edit nor an upgrade changes it; only a
 * regrade may correct its key.
 */
@Entity
public class Handout extends BaseEntity {

    private long resultId;
    private int number;
    private String kind;
    private String given;
    private String ask;
    private String prompt;
    private BigDecimal points;
    private BigDecimal carryCredit;

    protected Handout() {}

    public Handout(QuestionResult result, int number, Question question, Given given, BigDecimal carryCredit) {
        this.resultId = result.id();
        this.number = number;
        this.kind = given.kind().name();
        this.given = given.json().toString();
        // Parts are named even where the author named none: a later release may ask for more by default.
        this.ask = given.pose().asking(question.ask()).parts().stream()
                .map(Part::name)
                .collect(Collectors.joining(" "));
        this.prompt = question.prompt();
        this.points = question.points();
        this.carryCredit = RecordedScore.roundDown(carryCredit);
    }

    public long resultId() {
        return resultId;
    }

    public int number() {
        return number;
    }

    public String prompt() {
        return prompt;
    }

    /** What the question was worth then. Totals use what it is worth now, which is the same for the whole class. */
    public BigDecimal points() {
        return points;
    }

    public BigDecimal carryCredit() {
        return carryCredit;
    }

    public Given given() {
        return Given.read(Kinds.named(kind), Json.parse(given));
    }

    /** The names of the parts that were asked. */
    public List<String> ask() {
        return List.of(ask.split(" "));
    }

    public void correctKey(Given corrected) {
        given = corrected.json().toString();
    }

    public Problem problem() {
        return given().pose().asking(ask());
    }

    /** Compares the stored text, which is cheaper than reading the given. */
    public boolean isOf(Given other) {
        return kind.equals(other.kind().name()) && given.equals(other.json().toString());
    }
}
