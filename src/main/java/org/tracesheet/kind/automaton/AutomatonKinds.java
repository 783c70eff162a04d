package org.tracesheet.kind.automaton;

import java.util.List;
import org.tracesheet.exercise.Kind;

/** The kinds of this topic, in teaching order. */
public final class AutomatonKinds {

    public static final List<Kind> ALL = List.of(new DfaTable(), new DfaStates(), new DfaDiagram(), new DfaArcs());

    private AutomatonKinds() {}
}
