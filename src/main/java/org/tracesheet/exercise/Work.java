package org.tracesheet.exercise;

import java.util.Map;

/**
 * A student's other answers to the same problem, for carrying errors between parts. Only real work is carried from: a
 * table of zeros does not make a length of 0 worth anything. Other parts read as blank, and so as their keys.
 */
public final class Work {

    /** The work of a student who has typed nothing. */
    public static final Work NONE = new Work(Typed.NOTHING, Map.of());

    private final Typed typed;
    private final Map<String, Verdict> marked;

    Work(Typed typed, Map<String, Verdict> marked) {
        this.typed = typed;
        this.marked = marked;
    }

    /** Whether a part is asked too, and has been marked already. */
    public boolean isMarked(Part part) {
        return marked.containsKey(part.name());
    }

    /** The answer to read {@code part} from. */
    public Typed typedFor(Part part) {
        if (typed.isBlank()) {
            return typed;
        }
        Verdict verdict = marked.get(part.name());
        boolean real = verdict == null ? !part.isBlindFill(typed) : verdict.showsEffort();
        return real ? typed : Typed.NOTHING;
    }
}
