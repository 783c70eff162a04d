package org.tracesheet.kind.understanding;

import java.util.List;
import java.util.Optional;
import org.tracesheet.algorithm.Word;
import org.tracesheet.exercise.marking.Step;
import org.tracesheet.language.Text;

/** What the word that a student makes up in {@link ConstructKind} must achieve. */
interface Goal {

    Text statement();

    Text convention();

    /** The length that the word must have. */
    int length();

    /** One word that achieves it; throws {@link org.tracesheet.language.BadInputException} if there is none. */
    Word witness();

    /** Why a word of the right length falls short, if it does. */
    Optional<Text> objection(Word word);

    /** How a teacher would arrive at the witness. */
    List<Step> steps(Word witness);

    int hardSteps();
}
