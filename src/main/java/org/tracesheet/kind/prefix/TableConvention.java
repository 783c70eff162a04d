package org.tracesheet.kind.prefix;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.tracesheet.algorithm.Borders;
import org.tracesheet.algorithm.Word;
import org.tracesheet.exercise.notation.Numerals;
import org.tracesheet.exercise.param.Param;
import org.tracesheet.exercise.param.Params;
import org.tracesheet.language.KebabCase;
import org.tracesheet.language.Text;

/** The ways in which textbooks print the failure table. */
public enum TableConvention {
    PI(CoveredPrefixes.NON_EMPTY_PREFIXES, 0, false),
    PI_MINUS_ONE(CoveredPrefixes.NON_EMPTY_PREFIXES, -1, false),
    MP_NEXT(CoveredPrefixes.ALL_PREFIXES, 0, false),
    KMP_NEXT(CoveredPrefixes.ALL_PREFIXES, 0, true),
    NEXT_0(CoveredPrefixes.PROPER_PREFIXES, 0, false),
    NEXTVAL_0(CoveredPrefixes.PROPER_PREFIXES, 0, true),
    NEXT_1(CoveredPrefixes.PROPER_PREFIXES, 1, false),
    NEXTVAL_1(CoveredPrefixes.PROPER_PREFIXES, 1, true);

    public static final Param<TableConvention> PARAM = Params.oneOf("convention", List.of(values()));

    /** Which prefixes have a cell. */
    private enum CoveredPrefixes {
        NON_EMPTY_PREFIXES,
        ALL_PREFIXES,
        PROPER_PREFIXES
    }

    private final CoveredPrefixes covered;
    private final int offset;
    private final boolean strict;
    private final String spelling = KebabCase.of(this);

    TableConvention(CoveredPrefixes covered, int offset, boolean strict) {
        this.covered = covered;
        this.offset = offset;
        this.strict = strict;
    }

    /** The length of the prefix that the first cell is about. */
    public int firstLength() {
        return covered == CoveredPrefixes.NON_EMPTY_PREFIXES ? 1 : 0;
    }

    /** What is added to a border's length to print it. */
    public int offset() {
        return offset;
    }

    /** Whether the table skips a border that would fail on the same symbol again, as Knuth–Morris–Pratt's does. */
    public boolean isStrict() {
        return strict;
    }

    /** The Morris–Pratt or strict table of m + 1 values that this convention prints part of. */
    public int[] borders(Word pattern) {
        return strict ? Borders.knuthMorrisPratt(pattern) : Borders.morrisPratt(pattern);
    }

    public int[] table(Word pattern) {
        int end = covered == CoveredPrefixes.PROPER_PREFIXES ? pattern.length() : pattern.length() + 1;
        int[] table = Arrays.copyOfRange(borders(pattern), firstLength(), end);
        Arrays.setAll(table, i -> table[i] + offset);
        return table;
    }

    /** The number above the first cell. Only π follows {@code index-base}; the others hold indexes, which fix it. */
    int firstIndex(int indexBase) {
        return this == PI ? indexBase : Math.max(0, offset);
    }

    public Text title() {
        return Text.of("convention." + this);
    }

    Text label() {
        return Text.of("convention." + this + ".label");
    }

    /** What the table holds, with an example that is not {@code pattern} or the start of it. */
    public Text definition(Word pattern) {
        Word example = Word.of(pattern.length() > 2 && pattern.at(0) == pattern.at(2) ? "xxyx" : "xyxy");
        if (pattern.contains(example) || Arrays.equals(table(example), table(pattern))) {
            example = Word.of("pqrpq");
        }
        String values = Arrays.stream(table(example)).mapToObj(Numerals::show).collect(Collectors.joining(" "));
        return Text.of("convention.definition", Text.of("convention." + this + ".holds"), example, values);
    }

    @Override
    public String toString() {
        return spelling;
    }
}
