package org.tracesheet.fuzz;

import com.code_intelligence.jazzer.api.FuzzedDataProvider;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tracesheet.exercise.Problem;
import org.tracesheet.exercise.marking.Part;
import org.tracesheet.exercise.marking.RawAnswer;

/** Types over fields of a right answer, for every kind. What the form lets through must be marked, never refused. */
public final class AnswerFuzzer {

    private AnswerFuzzer() {}

    public static void fuzzerInitialize() {
        FuzzInputs.warmUp();
    }

    public static void fuzzerTestOneInput(FuzzedDataProvider data) {
        Problem whole = FuzzInputs.given(data).pose();
        Problem problem = whole.asking(whole.allParts().stream().map(Part::name).toList());
        Map<String, String> form = new HashMap<>(problem.readJson(problem.key()).fields());
        while (data.remainingBytes() > 0) {
            data.consumeByte();
            List<String> fields = List.copyOf(data.pickValue(problem.parts()).fields());
            String field = data.pickValue(fields);
            String text = FuzzInputs.mutate(form.getOrDefault(field, ""), data);
            form.put(field, text.substring(0, Math.min(text.length(), RawAnswer.MAX_FIELD_LENGTH)));
        }
        Invariants.checkMarking(problem, problem.readForm(form));
    }
}
