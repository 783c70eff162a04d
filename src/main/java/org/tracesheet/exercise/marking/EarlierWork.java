package org.tracesheet.exercise.marking;

import java.util.Map;

/**
 * A student's answers to the other parts of a problem, for carrying errors between parts. Only real work is carried
 * from: a table of zeros does not make a length of 0 worth anything. Such a part reads as blank, and so as its key.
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
