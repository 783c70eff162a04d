package org.tracesheet.kind.search;

import java.util.List;
import org.tracesheet.exercise.Kind;

/** The kinds of this topic, in teaching order. */
public final class SearchKinds {

    public static final List<Kind> ALL = List.of(
            new FindShiftsKind(),
            new NaiveTraceKind(),
            new KmpTraceKind(),
            new BadCharacterKind(),
            new GoodSuffixKind(),
            new BoyerMooreTraceKind());

    private SearchKinds() {}
}
