package org.tracesheet.gradebook.export;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.tracesheet.gradebook.export.GradeTable.Student;
import org.tracesheet.language.Text;

/** What the plain CSV and the workbook both hold. Programs read its headings and words, so they are not translated. */
record PlainTable(GradeTable table, ExportOptions options) {

    private static final List<String> WHO = List.of("id", "name", "email");
    private static final String TOTAL = "total";

    List<String> headings() {
        Headings unique =
                new Headings(Stream.concat(WHO.stream(), Stream.of(TOTAL)).toList());
        List<String> headings = new ArrayList<>(WHO);
        table.columns().forEach(column -> headings.add(unique.claim(column.title())));
        headings.add(TOTAL);
        return headings;
    }

    List<Student> students() {
        return table.students();
    }

    static List<String> who(Student student) {
        return List.of(student.id(), student.name(), student.email());
    }

    /** The scores and then their total, which waits if any of them does: a sum would count that work as 0. */
    List<Score> scoresAndTotal(Student student) {
        List<Score> scores = new ArrayList<>();
        BigDecimal total = BigDecimal.ZERO;
        for (Score score : student.scores()) {
            scores.add(options.fill(score));
            if (score instanceof Score.Points points) {
                total = total.add(points.value());
            }
        }
        scores.add(scores.contains(Score.Absent.WAITING) ? Score.Absent.WAITING : Score.of(total));
        return scores;
    }

    static String word(Score.Absent score) {
        return switch (score) {
            case NO_WORK -> "";
            case EXCUSED -> "excused";
            case WAITING -> "waiting";
        };
    }

    List<Text> warnings() {
        List<String> waiting = students().stream()
                .filter(student -> student.scores().contains(Score.Absent.WAITING))
                .map(Student::name)
                .toList();
        return waiting.isEmpty()
                ? List.of()
                : List.of(Text.of("export.total-waits", waiting.size(), Warnings.some(waiting)));
    }
}
