package org.tracesheet.gradebook;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.tracesheet.gradebook.Grade.GradeState;
import org.tracesheet.gradebook.GradeTable.GradeRow;

/** A short way to write grades. */
public final class SampleGrades {

    private SampleGrades() {}

    /** Points or a state, out of 10 unless a maximum follows: {@code 7.5}, {@code 3/4}, {@code WAITING/6}. */
    public static Grade grade(String text) {
        String[] parts = (text + "/10").replace("*", "").split("/");
        BigDecimal outOf = new BigDecimal(parts[1]);
        return Character.isLetter(text.charAt(0))
                ? Grade.unscored(GradeState.valueOf(parts[0]), outOf)
                : new Grade(GradeState.SCORED, new BigDecimal(parts[0]), outOf, text.contains("*"));
    }

    /** Grades between spaces. A {@code *} marks an override. */
    public static List<Grade> grades(String row) {
        return Stream.of(row.split(" ")).map(SampleGrades::grade).toList();
    }

    public static GradeRow row(String scores, String total) {
        return new GradeRow(new Student(1, "7", "Ann", "", List.of(), false), grades(scores), grade(total));
    }
}
