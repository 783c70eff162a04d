package org.tracesheet.kind.alignment;

import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.tracesheet.algorithm.Word;
import org.tracesheet.exercise.marking.EarlierWork;
import org.tracesheet.exercise.shape.line.SingleValue;
import org.tracesheet.language.Text;

/** Judges an answer that spells out how one word becomes another: any valid one of the least cost is right. */
interface CostJudge {

    /** Why the answer is invalid at any cost, if it is. */
    Optional<Text> flaw(List<Word> answer);

    /** The cost of an answer that has no flaw. */
    int cost(List<Word> answer);

    Text tooCostly(int cost);

    /** Has the part accept every answer of the least cost, and carry one that costs the student's own distance. */
    default void validate(SingleValue<List<Word>> part, int least, ToIntFunction<EarlierWork> ownDistance) {
        part.validatedBy(answer -> flaw(answer)
                        .or(() -> cost(answer) <= least ? Optional.empty() : Optional.of(tooCostly(cost(answer)))))
                .carriedIf((answer, work) -> flaw(answer).isEmpty() && cost(answer) == ownDistance.applyAsInt(work));
    }
}
