package org.tracesheet.kind.automaton;

import java.util.List;
import org.tracesheet.exercise.Kind;

/** The kinds of this topic, in teaching order. */
public final class AutomatonKinds {

    public static final List<Kind> ALL =
            List.of(new DfaTableKind(), new DfaStatesKind(), new DfaDiagramKind(), new DfaArcsKind());

    private AutomatonKinds() {}
}
