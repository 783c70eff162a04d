package org.tracesheet.kind.search;

import java.util.List;
import org.tracesheet.exercise.Kind;

/** The kinds of this topic, in teaching order. */
public final class SearchKinds {

    public static final List<Kind> ALL = List.of(
            new FindShifts(),
            new NaiveTrace(),
            new KmpTrace(),
            new BadCharacter(),
            new GoodSuffix(),
            new BoyerMooreTrace());

    private SearchKinds() {}
}
