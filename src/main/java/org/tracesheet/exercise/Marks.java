package org.tracesheet.exercise;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.tracesheet.exercise.marking.Mark;
import org.tracesheet.exercise.marking.Part;
import org.tracesheet.exercise.marking.Tally;
import org.tracesheet.exercise.marking.Verdict;
import org.tracesheet.exercise.notation.Json;
import tools.jackson.databind.node.ObjectNode;

/** The marking of a whole answer: a pure function of the problem and what was typed. */
public record Marks(Problem problem, Map<String, Verdict> verdicts, BigDecimal carryCredit) {

    public Verdict of(Part part) {
        return Objects.requireNonNull(verdicts.get(part.name()));
    }

    public BigDecimal score(Part part) {
        return of(part).tally().score(carryCredit);
    }

    /** From 0 to 1: the weighted mean of the parts. While {@link #isWaiting()}, it is not yet a score to show. */
    public BigDecimal score() {
        return Tally.weightedMean(problem.parts(), this::score, isPerfect());
    }

    public boolean isPerfect() {
        return verdicts.values().stream().allMatch(verdict -> verdict.overall() == Mark.CORRECT);
    }

    /** Whether a person still has to mark it. */
    public boolean isWaiting() {
        return verdicts.values().stream().anyMatch(Verdict::isWaiting);
    }

    /** The names of the mistakes that explain the answer, likeliest first. */
    public List<String> mistakes() {
        return verdicts.values().stream()
                .flatMap(verdict -> verdict.diagnoses().stream())
                .map(Verdict.Diagnosis::mistake)
                .distinct()
                .toList();
    }

    public ObjectNode json() {
        ObjectNode json = Json.NODES.objectNode().put("score", isWaiting() ? null : score());
        ObjectNode parts = json.putObject("parts");
        for (Part part : problem.parts()) {
            Verdict verdict = of(part);
            ObjectNode marked = parts.putObject(part.name()).put("score", verdict.isWaiting() ? null : score(part));
            marked.set("marks", part.marksJson(verdict.marks()));
            if (verdict.isWaiting()) {
                marked.put("waiting", true);
            }
            if (!verdict.remarks().isEmpty()) {
                marked.set("remarks", Json.array(verdict.remarks(), remark -> Json.of(remark.inEnglish())));
            }
        }
        json.set("mistakes", Json.array(mistakes(), Json::of));
        return json;
    }
}
