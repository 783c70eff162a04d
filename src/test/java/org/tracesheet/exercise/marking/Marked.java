package org.tracesheet.exercise.marking;

import java.math.BigDecimal;
import java.util.stream.Collectors;
import org.tracesheet.exercise.notation.Json;
import org.tracesheet.language.Text;

/** A part's verdict on one answer, in forms that are short to assert on. */
public record Marked(Verdict verdict) {

    /** Marks a part by itself. The answer is JSON with single quotes. */
    public static Marked of(Part part, String answer) {
        return new Marked(part.mark(part.readJson(Json.parse(answer.replace('\'', '"'))), EarlierWork.NONE));
    }

    /** The marks as their signs on the page. */
    public String signs() {
        return verdict.marks().stream()
                .map(mark -> "" + "✓↳✗○".charAt(mark.ordinal()))
                .collect(Collectors.joining());
    }

    public String score() {
        return verdict.tally().score(BigDecimal.ONE).toPlainString();
    }

    public String mistakes() {
        return verdict.diagnoses().stream().map(Verdict.Diagnosis::mistake).collect(Collectors.joining(" "));
    }

    /** The fields that feedback points at. */
    public String pointers() {
        return verdict.pointers().stream().map(Step::fills).collect(Collectors.joining(" "));
    }

    /** The message keys of the remarks. */
    public String remarks() {
        return verdict.remarks().stream().map(Text::key).collect(Collectors.joining(" "));
    }
}
