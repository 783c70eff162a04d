package org.tracesheet.kind.prefix;

import java.util.List;
import org.tracesheet.exercise.Kind;

/** The kinds of this topic, in teaching order. */
public final class PrefixKinds {

    public static final List<Kind> ALL = List.of(
            new PrefixFunctionKind(),
            new PrefixFunctionTraceKind(),
            new BorderChainKind(),
            new ZValuesKind(),
            new ConcatenationSearchKind());

    private PrefixKinds() {}
}
