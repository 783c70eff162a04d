package org.tracesheet.gradebook;

import java.util.List;
import java.util.function.Function;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.tracesheet.exercise.Given;
import org.tracesheet.exercise.Json;
import org.tracesheet.exercise.Problem;
import org.tracesheet.exercise.Trap;
import org.tracesheet.exercise.Typed;
import org.tracesheet.kind.Kinds;

/** What simulated students type. */
final class Answers {

    private Answers() {}

    static Problem handedOut(JdbcClient jdbc, String handout) {
        return jdbc.sql("select kind, given, ask from handout where id = ?")
                .param(Long.parseLong(handout))
                .query((row, n) -> Given.read(Kinds.named(row.getString(1)), Json.parse(row.getString(2)))
                        .pose()
                        .asking(List.of(row.getString(3).split(" "))))
                .single();
    }

    static Typed right(Problem problem) {
        return problem.type(problem.key());
    }

    static Function<Problem, Typed> table(Integer... cells) {
        return problem -> problem.type(Json.parse("{\"table\":" + List.of(cells) + "}"));
    }

    /** One of the mistakes that the problem shows up, if it has any. */
    static Typed mistaken(Problem problem, int which) {
        List<Trap> traps =
                problem.traps().stream().filter(trap -> !trap.faint()).toList();
        return traps.isEmpty()
                ? right(problem)
                : right(problem).with(traps.get(which % traps.size()).answer().get());
    }
}
