package org.tracesheet.kind;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.tracesheet.exercise.Problem;
import org.tracesheet.exercise.marking.ExposedMistake;
import org.tracesheet.exercise.marking.Part;
import org.tracesheet.exercise.marking.RawAnswer;
import org.tracesheet.exercise.shape.Prose;

/** Answers to a problem of any kind: the right one, mistaken ones and wild ones. */
public final class SampleAnswers {

    /** The first {@link #WILD_NUMBERS} can be read as numbers. */
    private static final List<String> WILD = List.of(
            "0",
            "1",
            "2",
            "3",
            "7",
            "-1",
            "-7",
            "40",
            "99999999999999",
            "-2147483648",
            "∞",
            "none",
            "ε",
            "a",
            "ab, ba",
            "1 1 1",
            "5, 4, 3",
            "(9, 99999999, a)",
            "1o",
            "<b>",
            "\"",
            "{",
            "😀",
            ",",
            "");

    private static final int WILD_NUMBERS = 11;

    private SampleAnswers() {}

    public static RawAnswer key(Problem problem) {
        return problem.readJson(problem.key());
    }

    /** The key, but for the parts that a student with this mistake writes differently, perhaps in fewer fields. */
    public static RawAnswer making(ExposedMistake exposed, Problem problem) {
        RawAnswer faulty = exposed.answer().get();
        Map<String, String> fields = new HashMap<>(key(problem).fields());
        problem.parts().stream()
                .filter(part -> part.fields().stream().anyMatch(faulty.fields()::containsKey))
                .forEach(part -> part.fields().forEach(fields::remove));
        return new RawAnswer(fields).with(faulty);
    }

    /** The key's form, with values that no problem could mean in some of its fields. */
    public static Map<String, String> wild(Problem problem, Random random) {
        Map<String, String> form = new HashMap<>(key(problem).fields());
        int oneIn = 1 + random.nextInt(6);
        for (Part part : problem.parts()) {
            part.fields().stream()
                    .filter(field -> random.nextInt(oneIn) == 0)
                    .forEach(
                            field -> form.put(field, WILD.get(random.nextInt(oneIn < 4 ? WILD_NUMBERS : WILD.size()))));
        }
        return form;
    }

    public static boolean isMarkedByHand(Problem problem) {
        return problem.parts().stream().anyMatch(Prose.class::isInstance);
    }
}
