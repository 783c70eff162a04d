package org.tracesheet.exercise.marking;

import java.util.List;

/**
 * A part with a weight and known mistakes, which a kind builds up in {@code pose}. Nothing changes it afterwards.
 *
 * @param <M> how the shape describes a mistake: by a faulty rule, or by the answer that it leads to
 * @param <S> the subclass, so that calls chain
 */
public abstract class AbstractPart<M, S extends AbstractPart<M, S>> implements Part {

    protected final KnownMistakes<M> mistakes = new KnownMistakes<>();
    private final String name;
    private int weight;

    protected AbstractPart(String name, int weight) {
        this.name = name;
        this.weight = weight;
    }

    /** Adds a mistake; add the likeliest first. */
    public S mistake(String mistake, M effect) {
        mistakes.add(Verdict.Diagnosis.of(mistake), effect, false);
        return self();
    }

    /** Adds a mistake that is recognised, but that does not make a problem worth setting. */
    public S minorMistake(Verdict.Diagnosis diagnosis, M effect) {
        mistakes.add(diagnosis, effect, true);
        return self();
    }

    public S minorMistake(String mistake, M effect) {
        return minorMistake(Verdict.Diagnosis.of(mistake), effect);
    }

    public S withWeight(int share) {
        weight = share;
        return self();
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public int weight() {
        return weight;
    }

    @Override
    public List<String> knownMistakes() {
        return mistakes.names();
    }

    @SuppressWarnings("unchecked") // Each subclass names itself as S.
    protected S self() {
        return (S) this;
    }
}
