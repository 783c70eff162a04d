package org.tracesheet.kind.word;

import java.util.List;
import org.tracesheet.exercise.Kind;

/** The kinds of this topic, in teaching order. */
public final class WordKinds {

    public static final List<Kind> ALL = List.of(
            new Substrings(),
            new SubstringOrSubsequence(),
            new WordBorders(),
            new WordPeriods(),
            new StrictBorders(),
            new FineWilf(),
            new Overlap());

    private WordKinds() {}
}
