package org.tracesheet.gradebook.insight;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tracesheet.gradebook.Grade;
import org.tracesheet.gradebook.GradeTable;
import org.tracesheet.gradebook.GradeTable.GradeRow;
import org.tracesheet.kind.Kinds;
import org.tracesheet.language.Text;
import org.tracesheet.worksheet.question.Question;

/**
 * The item analysis of one question.
 *
 * @param students how many have a score for it
 * @param difficulty their mean share of its points, so a low figure is a hard question
 * @param discrimination the correlation of that share with each one’s share of their other questions
 */
@JsonTypeName("QuestionFigures")
record QuestionStatistics(
        String question,
        String kind,
        int students,
        @Nullable BigDecimal difficulty,
        @Nullable BigDecimal discrimination) {

    /** A correlation over fewer students says nothing. */
    private static final int FEWEST_STUDENTS = 5;

    private static final BigDecimal WEAK_DISCRIMINATION = new BigDecimal("0.2");

    static List<QuestionStatistics> of(List<Question> questions, GradeTable table) {
        List<Grade> sums = new ArrayList<>();
        for (GradeRow row : table.rows()) {
            sums.add(Grade.sum(
                    row.scores().stream().filter(grade -> !grade.waiting()).toList()));
        }
        return IntStream.range(0, questions.size())
                .mapToObj(column -> of(questions.get(column), column, table, sums))
                .toList();
    }

    private static QuestionStatistics of(Question question, int column, GradeTable table, List<Grade> sums) {
        List<BigDecimal> shares = new ArrayList<>();
        List<BigDecimal> own = new ArrayList<>();
        List<BigDecimal> others = new ArrayList<>();
        for (int row = 0; row < sums.size(); row++) {
            Grade grade = table.rows().get(row).scores().get(column);
            if (grade.hasShare()) {
                shares.add(grade.share());
                Grade sum = sums.get(row);
                Grade rest = Grade.of(
                        sum.earned().subtract(grade.earned()), sum.outOf().subtract(grade.outOf()));
                if (rest.hasShare()) {
                    own.add(grade.share());
                    others.add(rest.share());
                }
            }
        }
        BigDecimal difficulty = ScoreDistribution.mean(shares);
        BigDecimal discrimination = own.size() < FEWEST_STUDENTS ? null : ScoreDistribution.correlation(own, others);
        return new QuestionStatistics(question.id(), question.kind(), shares.size(), difficulty, discrimination);
    }

    public Text title() {
        return Kinds.named(kind).title();
    }

    public boolean weak() {
        return discrimination != null && discrimination.compareTo(WEAK_DISCRIMINATION) < 0;
    }
}
