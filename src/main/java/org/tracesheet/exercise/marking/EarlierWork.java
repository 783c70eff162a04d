package org.tracesheet.exercise.marking;

import java.util.Map;

/**
 * A student's answers to the other parts of a problem, for carrying errors between parts. A part that was filled in
 * without effort is ignored, and later parts use its key: a table of zeros must not make a length of 0 worth anything.
 */
public final class EarlierWork {

    /** The work of a student who has typed nothing. */
    public static final EarlierWork NONE = new EarlierWork(RawAnswer.NOTHING, Map.of());

    private final RawAnswer typed;
    private final Map<String, Verdict> marked;

    public EarlierWork(RawAnswer typed, Map<String, Verdict> marked) {
        this.typed = typed;
        this.marked = marked;
    }

    /** Whether a part is asked too, and has been marked already. */
    public boolean isMarked(Part part) {
        return marked.containsKey(part.name());
    }

    /** The answer to read {@code part} from. */
    public RawAnswer answerTo(Part part) {
        if (typed.isBlank()) {
            return typed;
        }
        Verdict verdict = marked.get(part.name());
        boolean real = verdict == null ? !part.isBlindFill(typed) : verdict.showsEffort();
        return real ? typed : RawAnswer.NOTHING;
    }
}
