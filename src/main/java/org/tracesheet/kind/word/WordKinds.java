package org.tracesheet.kind.word;

import java.util.List;
import org.tracesheet.exercise.Kind;

/** The kinds of this topic, in teaching order. */
public final class WordKinds {

    public static final List<Kind> ALL = List.of(
            new SubstringsKind(),
            new SubstringOrSubsequenceKind(),
            new BordersKind(),
            new PeriodsKind(),
            new StrictBordersKind(),
            new FineWilfKind(),
            new OverlapKind());

    private WordKinds() {}
}
