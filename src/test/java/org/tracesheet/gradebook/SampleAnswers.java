package org.tracesheet.gradebook;

import java.util.List;
import java.util.function.Function;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.tracesheet.exercise.Given;
import org.tracesheet.exercise.Problem;
import org.tracesheet.exercise.marking.ExposedMistake;
import org.tracesheet.exercise.marking.RawAnswer;
import org.tracesheet.exercise.notation.Json;
import org.tracesheet.kind.Kinds;

/** What simulated students type. */
public final class SampleAnswers {

    private SampleAnswers() {}

    static Problem handedOut(JdbcClient jdbc, String handout) {
        return jdbc.sql("select kind, given, ask from handout where id = ?")
                .param(Long.parseLong(handout))
                .query((row, n) -> Given.read(Kinds.named(row.getString(1)), Json.parse(row.getString(2)))
                        .pose()
                        .asking(List.of(row.getString(3).split(" "))))
                .single();
    }

    public static RawAnswer right(Problem problem) {
        return problem.readJson(problem.key());
    }

    public static Function<Problem, RawAnswer> table(Integer... cells) {
        return problem -> problem.readJson(Json.parse("{\"table\":" + List.of(cells) + "}"));
    }

    /** One of the mistakes that the problem shows up, if it has any. */
    public static RawAnswer mistaken(Problem problem, int which) {
        List<ExposedMistake> traps = problem.exposedMistakes().stream()
                .filter(exposed -> !exposed.likeASlip())
                .toList();
        return traps.isEmpty()
                ? right(problem)
                : right(problem).with(traps.get(which % traps.size()).answer().get());
    }
}
