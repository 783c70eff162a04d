package org.tracesheet.gradebook.export.file;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.tracesheet.gradebook.Grade;
import org.tracesheet.language.BadInputException;
import org.tracesheet.language.KebabCase;

/** How to write the grades. The separator and the decimal mark apply only to the plain CSV. */
public record ExportOptions(ExportFormat format, MissingScores missing, Separator separator, DecimalMark decimal) {

    private static final Grade ZERO_POINTS = Grade.of(BigDecimal.ZERO, BigDecimal.ZERO);

    /** The formats for an LMS have the names of the constants of {@code Lms}. */
    public enum ExportFormat {
        PLAIN,
        XLSX,
        CANVAS,
        MOODLE,
        BLACKBOARD,
        BRIGHTSPACE;

        public boolean isLms() {
            return this != PLAIN && this != XLSX;
        }

        public String fileName(String course) {
            return course + "-grades" + (isLms() ? "-" + KebabCase.of(this) : "") + (this == XLSX ? ".xlsx" : ".csv");
        }

        public String mediaType() {
            return this == XLSX
                    ? "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
                    : "text/csv;charset=UTF-8";
        }
    }

    /** What to write where a student has no score. */
    public enum MissingScores {
        EMPTY,
        /** 0 for work not handed in, though never for work that is excused or waits for a marker. */
        ZERO,
        /** Leave out of an LMS file every student who would have an empty cell. */
        LEAVE_OUT
    }

    enum Separator {
        COMMA(','),
        SEMICOLON(';'),
        TAB('\t');

        final char symbol;

        Separator(char symbol) {
            this.symbol = symbol;
        }
    }

    enum DecimalMark {
        POINT,
        COMMA
    }

    /**
     * Parses words such as {@code canvas}, {@code leave-out} and {@code semicolon}. A missing one takes its default. A
     * decimal comma makes the semicolon the default separator, as it does in Excel.
     */
    public static ExportOptions parse(
            @Nullable String format, @Nullable String missing, @Nullable String separator, @Nullable String decimal) {
        DecimalMark mark = choose("decimal", decimal, DecimalMark.POINT);
        return new ExportOptions(
                choose("format", format, ExportFormat.PLAIN),
                choose("missing", missing, MissingScores.EMPTY),
                choose("separator", separator, mark == DecimalMark.COMMA ? Separator.SEMICOLON : Separator.COMMA),
                mark);
    }

    /** Turns work not handed in, or not drawn, into 0 points if that was asked for. */
    public Grade fillMissing(Grade grade) {
        boolean noWork = !grade.scored() && !grade.excused() && !grade.waiting();
        return noWork && missing == MissingScores.ZERO ? ZERO_POINTS : grade;
    }

    private static <E extends Enum<E>> E choose(String option, @Nullable String word, E otherwise) {
        if (word == null || word.isBlank()) {
            return otherwise;
        }
        E[] choices = otherwise.getDeclaringClass().getEnumConstants();
        List<String> words = Arrays.stream(choices).map(KebabCase::of).toList();
        int chosen = words.indexOf(word.strip().toLowerCase(Locale.ROOT));
        if (chosen < 0) {
            throw new BadInputException("export.unknown-choice", option, word, words);
        }
        return choices[chosen];
    }
}
