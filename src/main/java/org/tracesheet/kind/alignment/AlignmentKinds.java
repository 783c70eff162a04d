package org.tracesheet.kind.alignment;

import java.util.List;
import org.tracesheet.exercise.Kind;

/** The kinds of this topic, in teaching order. */
public final class AlignmentKinds {

    public static final List<Kind> ALL = List.of(
            new LevenshteinKind(),
            new LongestCommonSubstringKind(),
            new LongestCommonSubsequenceKind(),
            new AffineAlignmentKind());

    private AlignmentKinds() {}
}
