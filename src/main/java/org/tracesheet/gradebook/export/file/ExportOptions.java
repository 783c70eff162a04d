package org.tracesheet.gradebook.export.file;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.tracesheet.language.BadInputException;
import org.tracesheet.language.KebabCase;

/** How to write the grades. Only the plain format heeds the separator and the decimal mark. */
public record ExportOptions(ExportFormat format, Missing missing, Separator separator, Decimal decimal) {

    /** What to do where a student has no score. */
    public enum Missing {
        /** Leave the cell empty. */
        EMPTY,
        /** Write 0 for work not handed in, though never for work that is excused or waits for a marker. */
        ZERO,
        /** Leave out of an LMS file every student who would have an empty cell. */
        LEAVE_OUT
    }

    public enum Separator {
        COMMA(','),
        SEMICOLON(';'),
        TAB('\t');

        final char symbol;

        Separator(char symbol) {
            this.symbol = symbol;
        }
    }

    public enum Decimal {
        POINT('.'),
        COMMA(',');

        final char symbol;

        Decimal(char symbol) {
            this.symbol = symbol;
        }
    }

    /**
     * Reads options as a form, a query or the command line gives them: {@code canvas}, {@code leave-out}, {@code
     * semicolon}, {@code comma}. One not given takes its default. A decimal comma brings semicolons, as it does in Excel.
     */
    public static ExportOptions parse(
            @Nullable String format, @Nullable String missing, @Nullable String separator, @Nullable String decimal) {
        Decimal mark = choose("decimal", decimal, Decimal.POINT);
        return new ExportOptions(
                choose("format", format, ExportFormat.PLAIN),
                choose("missing", missing, Missing.EMPTY),
                choose("separator", separator, mark == Decimal.COMMA ? Separator.SEMICOLON : Separator.COMMA),
                mark);
    }

    public ExportScore fill(ExportScore score) {
        return missing == Missing.ZERO && score == ExportScore.Absent.NO_WORK ? ExportScore.of(BigDecimal.ZERO) : score;
    }

    private static <E extends Enum<E>> E choose(String option, @Nullable String given, E otherwise) {
        if (given == null || given.isBlank()) {
            return otherwise;
        }
        E[] choices = otherwise.getDeclaringClass().getEnumConstants();
        List<String> words = Arrays.stream(choices).map(KebabCase::of).toList();
        int chosen = words.indexOf(given.strip().toLowerCase(Locale.ROOT));
        if (chosen < 0) {
            throw new BadInputException("export.unknown-choice", option, given, words);
        }
        return choices[chosen];
    }
}
